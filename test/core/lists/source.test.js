import {
  eventually,
  expect,
  frames,
  hidden,
  mouse,
  page,
  press,
  record,
  rect,
  selections,
  shown,
  takeProblems,
  type,
  until,
} from '../../support/page.js';
import {
  activeIn,
  chipTexts,
  expectActive,
  mockServer,
  numbered,
  picker,
  PICKERS,
  rowsInView,
  rowsOf,
  statusOf,
  textsOf,
} from '../../support/pickers.js';
import { fc, lengthOf, seed } from '../../support/random.js';

const ANN = { value: '1', label: 'Ann Lee' };
const BOB = { value: '2', label: 'Bob Ray' };

async function served(markup) {
  const { requests, source } = mockServer();
  const elements = await picker(markup, { source });
  /** The latest request, once it is for `query`. */
  const asked = async (query) => {
    await until(() => requests.at(-1)?.query === query && !requests.at(-1).signal.aborted);
    return requests.at(-1);
  };
  return { ...elements, requests, asked };
}

const spoken = (overlay) => overlay.shadowRoot.querySelector('[role=status]')?.textContent;

describe('a listbox with a source', () => {
  it('asks nothing while closed, says that it is loading, and aborts on closing', async () => {
    const { list, field, overlay, requests, asked } = await served(
      PICKERS.field('', '<i slot="loading">Looking…</i>'),
    );
    await frames();
    expect(requests).to.eql([]);
    await mouse.click(field);
    const { signal } = await asked('');
    expect([statusOf(list), list.ariaBusy, list.loading]).to.eql(['Looking…', 'true', true]);
    await until(() => spoken(overlay) === 'Looking…');
    await press('Escape');
    expect(signal.aborted).to.be.true;
    await hidden(overlay);
    await until(() => !list.loading);
    expect(requests).to.have.length(1);
  });

  it('waits for a pause in typing', async () => {
    const { field, requests, asked } = await served(PICKERS.field());
    field.focus();
    // Within one task, however slow the machine is.
    for (const letter of 'ann') {
      document.execCommand('insertText', false, letter);
      await null;
    }
    await asked('ann');
    expect(requests.map(({ query }) => query)).to.eql(['ann']);
  });

  it('has Enter wait for the answer to what was typed, and send no form meanwhile', async () => {
    const { list, field, overlay, form, asked } = await served(PICKERS.field('auto-highlight'));
    const sent = record(form, 'submit');
    await mouse.click(field);
    (await asked('')).answer([ANN, BOB]);
    await expectActive(list, '1');
    await shown(overlay);
    const { height } = rect(list);
    await type('bo');
    await press('Enter');
    expect(rect(list).height).to.be.closeTo(height, 1);
    expect([list.value, textsOf(list)]).to.eql(['', []]);
    (await asked('bo')).answer([BOB]);
    await hidden(overlay);
    expect([list.value, field.value, sent]).to.eql(['2', 'Bob Ray', []]);
  });

  it('drops a waiting Enter on Escape, though the answer comes as the list fades', async () => {
    const { list, control, overlay, asked } = await served(PICKERS.search('auto-highlight'));
    await mouse.click(control);
    const request = await asked('');
    overlay.addEventListener('overlay-hide', () => setTimeout(() => request.answer([ANN])));
    await press('Enter', 'Escape');
    await hidden(overlay);
    expect(list.value).to.equal('');
  });

  it('shows and speaks a failure, which Enter or a click tries again', async () => {
    const { list, field, overlay, requests, asked } = await served(PICKERS.field());
    await mouse.click(field);
    for (const retry of [() => press('Enter'), () => mouse.click(rowsOf(list)[0])]) {
      const count = requests.length;
      (await asked('')).fail();
      await until(() => spoken(overlay) === 'Could not load');
      expect([statusOf(list), textsOf(list)]).to.eql(['Could not load', ['Try again']]);
      await retry();
      await until(() => requests.length > count && statusOf(list) === 'Loading…');
    }
    requests.at(-1).answer([ANN]);
    await until(() => textsOf(list).join() === 'Ann Lee');
    expect(takeProblems()).to.eql(['<overlay-listbox> source has failed: Error: Offline.']);
  });

  it('names the cause of an answer that is no list', async () => {
    const { list, field, asked } = await served(PICKERS.field('value="1"'));
    await mouse.click(field);
    (await asked('')).answer({ people: [ANN] });
    await until(() => statusOf(list) === 'Could not load');
    expect(takeProblems().join()).to.include('expected an array, or { options, cursor }');
    expect(list.value).to.equal('1');
  });

  it('fetches the next page as the end comes into view, and holds its place', async () => {
    const { list, control, requests, asked } = await served(PICKERS.button());
    const all = numbered(80);
    await mouse.click(control);
    (await asked('')).answer({ options: all.slice(0, 40), cursor: 40 });
    await until(() => rowsOf(list)[0]?.ariaSetSize === '-1');
    await frames();
    expect(requests).to.have.length(1);
    await press('End');
    await until(() => requests[1]?.cursor === 40);
    await expectActive(list, '39');
    const { top } = rect(activeIn(list));
    // A row that was added on the server has moved one into both pages.
    requests[1].answer({ options: all.slice(39), cursor: null });
    await until(() => activeIn(list).ariaSetSize === '80');
    expect(rect(activeIn(list)).top).to.be.closeTo(top, 1);
    await press('End');
    await expectActive(list, '79');
    expect(requests).to.have.length(2);
  });

  it('takes a first value and its label from a selected option, through a reset too', async () => {
    const { list, field, form, overlay, asked } = await served(
      PICKERS.field('', '<overlay-option selected value="7">Cy Tan</overlay-option>'),
    );
    expect([field.value, new FormData(form).get('it')]).to.eql(['Cy Tan', '7']);
    await mouse.click(field);
    (await asked('')).answer([ANN]);
    await until(() => textsOf(list).join() === 'Ann Lee');
    expect(field.value).to.equal('Cy Tan');
    await shown(overlay);
    await mouse.click(rowsOf(list)[0]);
    await hidden(overlay);
    form.reset();
    expect([field.value, list.value]).to.eql(['Cy Tan', '7']);
    list.value = '1';
    expect(field.value).to.equal('Ann Lee');
  });

  it('keeps a value that the answer lacks through an Enter with nothing typed', async () => {
    const { list, field, overlay, asked } = await served(PICKERS.field('auto-highlight value="7"'));
    await mouse.click(field);
    (await asked('')).answer([ANN]);
    await until(() => rowsOf(list).length);
    await press('Enter');
    await hidden(overlay);
    expect(list.value).to.equal('7');
  });

  it('shows a later page’s failure to someone who has scrolled to the end', async () => {
    const { list, control, overlay, requests, asked } = await served(PICKERS.button());
    await mouse.click(control);
    (await asked('')).answer({ options: numbered(60), cursor: 'b' });
    await until(() => rowsOf(list).length);
    await shown(overlay);
    list.scrollTop = 1e6;
    await until(() => requests[1]);
    await frames();
    requests[1].fail();
    await until(() => rowsInView(list).some((row) => row.textContent === 'Try again'));
    await mouse.click(list.querySelector('[slot=last-row]'));
    await until(() => requests[2]?.cursor === 'b');
    expect(takeProblems()).to.have.length(1);
  });

  it('starts at its value when the answer holds it', async () => {
    const { list, control, asked } = await served(PICKERS.search('value="150"'));
    await mouse.click(control);
    (await asked('')).answer(numbered(200));
    await expectActive(list, '150');
    expect(control.textContent).to.equal('Item 150');
  });

  it('drops the answer of a source that has been replaced', async () => {
    const { list, field, asked } = await served(PICKERS.field());
    await mouse.click(field);
    const old = await asked('');
    list.source = () => [BOB];
    old.answer([ANN]);
    await until(() => textsOf(list).join() === 'Bob Ray');
    expect(old.signal.aborted).to.be.true;
  });

  it('serves a mention, whose Enter waits and sends nothing', async () => {
    const { list, field, asked } = await served(
      '<anchor-mention><textarea id="field"></textarea><overlay-listbox id="list" slot="content"></overlay-listbox></anchor-mention>',
    );
    await mouse.click(field);
    await type('Hi @');
    (await asked('')).answer(['@ann']);
    await expectActive(list, '@ann');
    await type('b');
    await press('Enter');
    (await asked('b')).answer([{ value: '@bob', label: 'Bob Ray' }]);
    await until(() => field.value === 'Hi @bob ');
  });

  for (const kind of ['field', 'chips', 'search']) {
    it(`never shows or chooses a stale answer, whatever a person and a server do (${kind})`, async function () {
      const steps = fc.sample(fc.tuple(fc.nat(15), fc.nat(999)), { seed, numRuns: lengthOf(130, 3000) });
      this.timeout(steps.length * 2000);
      const {
        list,
        field,
        control = field,
        chips,
        overlay,
        requests,
      } = await served(PICKERS[kind]('auto-highlight'));
      const log = [];
      // A value names the request that gave it, and its label follows from it.
      const requestOf = (value) => requests[parseInt(value)];
      const labelOf = (value) => `#${value}`;
      const query = () => (field.value.startsWith('#') ? '' : field.value);
      const pending = () => requests.filter(({ isOver }) => !isOver);
      const stale = [];
      const look = (value, typed = query()) => {
        if (requestOf(value).query !== typed || requestOf(value).hasFailed) stale.push(value);
      };
      const dataRows = (rows) => rows.filter(({ slot }) => slot !== 'last-row');
      let [typedAtInput, isWatching, awaited] = ['', true, false];
      for (const name of ['keydown', 'pointerdown'])
        overlay.addEventListener(name, () => (typedAtInput = query()), true);
      list.addEventListener('overlay-select', ({ value }) => look(value, typedAtInput));
      const chosen = selections(list);
      (function eachFrame() {
        if (overlay.open) for (const row of dataRows(rowsOf(list))) look(row.value);
        if (isWatching && list.isConnected) requestAnimationFrame(eachFrame);
      })();

      async function serve(request, amount) {
        if (!request) return;
        const [index, isLive, count] = [requests.indexOf(request), !request.signal.aborted, chosen.length];
        const hadValue = !!list.value;
        const options = numbered([0, 3, 30, 30, 2][amount % 5]).map(({ value }) => ({
          value: `${index}-${value}`,
          label: labelOf(`${index}-${value}`),
        }));
        Object.assign(request, { isOver: true, hasFailed: amount % 7 === 0 });
        if (request.hasFailed) request.fail();
        else request.answer(amount % 2 ? { options, cursor: index + 1 } : options);
        await frames(2);
        // With nothing typed, Enter undoes no value.
        const takesFirst =
          isLive && awaited && !request.hasFailed && options[0] && (request.query || chips || !hadValue);
        expect(chosen.slice(count), 'what a waiting Enter chose').to.eql(
          takesFirst ? [options[0].value] : [],
        );
        if (isLive) awaited = false;
        if (isLive && request.hasFailed) expect(statusOf(list)).to.equal('Could not load');
      }

      async function edit(key) {
        if (field.value.startsWith('#')) field.select();
        const before = query();
        await press(key);
        awaited &&= before === query();
      }

      for (const [action, amount] of steps) {
        log.push(`${action}/${amount}`);
        if (!overlay.open) {
          await hidden(overlay);
          await mouse.click(control);
          awaited = false;
        }
        await shown(overlay);
        const row =
          rowsInView(list)
            .slice(0, -1)
            .at(amount % 3) ?? rowsOf(list)[0];
        if (action < 3) await edit('ab'[amount % 2]);
        else if (action === 3 && field.value) await edit('Backspace');
        else if (action < 6) {
          awaited ||=
            list.loading && !requests.some((one) => one.isOver && !one.hasFailed && !one.signal.aborted);
          const [hadFailed, count] = [
            statusOf(list) === 'Could not load' && !dataRows(rowsOf(list)).length,
            requests.length,
          ];
          await press('Enter');
          if (hadFailed) await until(() => requests.length > count);
        } else if (action === 6) await press(['ArrowDown', 'ArrowUp', 'PageDown'][amount % 3]);
        else if (action === 7 && row) await mouse.click(row);
        else if (action === 8) list.scrollTop = 1e6;
        else if (action === 9 && amount % 2) await press('Escape');
        else if (action < 12) await serve(pending()[amount % pending().length], amount);
        else {
          const live = () => pending().find(({ signal }) => !signal.aborted);
          await until(() => live() || !list.loading);
          await serve(live(), amount);
        }
        await frames(2);
        if (!overlay.open) await hidden(overlay).then(() => until(() => !list.loading));
        const story = log.slice(-12).join(' ');
        expect(stale, story).to.eql([]);
        expect(pending().filter(({ signal }) => !signal.aborted).length, story).to.be.at.most(
          overlay.open ? 1 : 0,
        );
        if (chips) expect(chipTexts(chips), story).to.eql(list.value.map(labelOf));
        else if (list.value)
          expect(control.value || control.textContent, story).to.equal(labelOf(list.value));
      }
      isWatching = false;
      expect(chosen.length, 'the run has chosen something').to.be.above(2);
      expect(takeProblems().filter((problem) => !problem.includes('Offline'))).to.eql([]);
    });
  }
});

describe('a listbox whose page fetches the options', () => {
  const option = ({ value, label }) =>
    Object.assign(document.createElement('overlay-option'), { value, textContent: label });

  it('tells each query once, with a signal that aborts when it is out of date', async () => {
    const { list, field, overlay } = await page(PICKERS.field());
    const queries = record(list, 'overlay-query', (event) => event);
    const heardOutside = record(overlay, 'overlay-query');
    await mouse.click(field);
    await type('a ');
    const told = () => queries.map(({ query, signal }) => [query, signal.aborted]);
    expect(told()).to.eql([
      ['', true],
      ['a', false],
    ]);
    await press('Escape');
    expect([told()[1], heardOutside]).to.eql([['a', true], []]);
  });

  for (const order of ['before', 'after']) {
    it(`has Enter wait while it is loading, which ends ${order} the options come`, async () => {
      const { list, field, overlay } = await page(PICKERS.field('auto-highlight'));
      list.append(option(ANN));
      list.addEventListener('overlay-query', ({ query }) => (list.loading = !!query));
      await mouse.click(field);
      await type('b');
      await press('Enter');
      await eventually(() =>
        expect([list.value, statusOf(list), spoken(overlay)]).to.eql(['', 'Loading…', 'Loading…']),
      );
      if (order === 'before') list.loading = false;
      list.replaceChildren(option(BOB));
      list.loading = false;
      await hidden(overlay);
      expect(list.value).to.equal('2');
    });
  }

  it('takes at once what an arrow key has gone to', async () => {
    const { list, field } = await page(PICKERS.field('loading'));
    list.append(option(ANN));
    await mouse.click(field);
    await press('ArrowDown', 'Enter');
    expect(list.value).to.equal('1');
  });
});
