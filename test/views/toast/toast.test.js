import { toast } from '../../../src/index.ts';
import { expectNoAxeFindings } from '../../support/accessibility.js';
import {
  allElements,
  browser,
  centre,
  expect,
  expectFocus,
  expectRect,
  fingers,
  focused,
  frames,
  hidden,
  isChromium123,
  isVisible,
  mouse,
  page,
  part,
  pass,
  press,
  record,
  rect,
  shown,
  surfaceRect,
  takeProblems,
  until,
  withHoverMedia,
  withTouch,
} from '../../support/page.js';

const toasts = () => [...document.querySelectorAll('overlay-toast')];
const spoken = () =>
  [...document.querySelectorAll('[aria-live]')].map(({ textContent }) => textContent).join('');

async function show(message, options) {
  const handle = toast(message, { duration: 0, ...options });
  const element = toasts().at(-1);
  await shown(element);
  return { handle, element };
}

beforeEach(() => until(() => !document.querySelector('[data-overlay-toasts]')));

describe('a toast', () => {
  it('is announced by a live region that was there first, as text', async () => {
    toast('<img src=x> saved', { heading: 'Done' });
    expect([document.querySelectorAll('[aria-live]').length, spoken()]).to.eql([2, '']);
    await until(() => spoken() === 'Done <img src=x> saved');
    expect(document.querySelectorAll('img')).to.have.length(0);
  });

  it('stands in its corner, stacks, and queues past three', async () => {
    const first = await show('One');
    expectRect(surfaceRect(first.element), { right: 784, bottom: 584 });
    const second = await show('Two');
    await until(() => Math.abs(surfaceRect(second.element).top - surfaceRect(first.element).bottom - 10) < 1);
    for (const message of ['Three', 'Four']) toast(message, { duration: 0 });
    expect(toasts()).to.have.length(3);
    first.handle.dismiss();
    expect(await first.handle.closed).to.equal('api');
    expect(toasts().map(({ textContent }) => textContent)).to.eql(['Two', 'Three', 'Four']);
    expectRect(surfaceRect((await show('Top', { position: 'top-start' })).element), { left: 16, top: 16 });
  });

  it('keeps the DOM bounded through 10,000 calls, and drops the oldest that wait', async () => {
    const handles = Array.from({ length: 10_000 }, (_, index) => toast(`${index}`));
    expect(toasts()).to.have.length(3);
    expect(allElements().length).to.be.below(120);
    expect(await handles[9899].closed).to.equal('replaced');
    handles[0].dismiss();
    await until(() => toasts().at(-1).textContent === '9900');
  });

  it('updates by id: it resizes, and its timer restarts', async () => {
    const { handle, element } = await show('Short', { id: 'job', duration: 60_000 });
    const { height } = surfaceRect(element);
    toast('Long words '.repeat(20), { id: 'job' });
    await until(
      () => surfaceRect(element).height > height && Math.abs(surfaceRect(element).bottom - 584) < 1,
    );
    handle.update({ duration: 50 });
    expect([toasts().length, await handle.closed]).to.eql([1, 'timeout']);
  });

  const setHidden = (value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  };
  for (const [cause, start, stop] of [
    ['hover', (element) => mouse.move(part(element)), () => mouse.move({ x: 9, y: 9 })],
    ['focus', (element) => part(element, 'close').focus(), () => focused().blur()],
    ['a hidden tab', () => setHidden(true), () => setHidden(false)],
  ]) {
    it(`pauses on ${cause}`, async () => {
      const { handle, element } = await show('Wait');
      await start(element);
      handle.update({ duration: 50 });
      await pass(200);
      expect(element.open).to.be.true;
      await stop();
      expect(await handle.closed).to.equal('timeout');
    });
  }

  it('take their key by its place where Alt hides the letter, but leave a sign that it types', async () => {
    const { field } = await page('<overlay-host toast-hotkey="Alt+L"><input id="field"></overlay-host>');
    field.focus();
    await show('Deleted', { action: { label: 'Undo' } });
    // No driver has a Mac's layouts. Option+L gives @ on a German one, and ¬ on an American one.
    const optionL = (key) =>
      field.dispatchEvent(new KeyboardEvent('keydown', { key, code: 'KeyL', altKey: true, bubbles: true }));
    optionL('@');
    expectFocus(field);
    optionL('¬');
    expect(focused().textContent).to.equal('Undo');
  });

  it('are reached with F6 after a warning, when their key is no key', async () => {
    const { field } = await page('<overlay-host toast-hotkey="Ctrl-E"><input id="field"></overlay-host>');
    field.focus();
    await show('Deleted', { action: { label: 'Undo' } });
    expect(takeProblems().join()).to.include('Ctrl-E').and.include('a key such as');
    await press('F6');
    expect(focused().textContent).to.equal('Undo');
  });

  for (const [name, pointer, test] of [
    ['mouse', mouse, it],
    ['finger', fingers, withTouch],
  ]) {
    test(`is swiped away by a ${name}, and springs back from a nudge`, async () => {
      const { element } = await show('Swipe');
      const { x, y } = centre(part(element));
      for (const distance of [30, 150]) {
        await until(() => centre(part(element)).x === x && !part(element).getAnimations().length);
        await pointer.down({ x, y });
        await pointer.move({ x: x - distance, y }, 3);
        await pointer.up();
        expect(element.open).to.equal(distance === 30);
      }
    });
  }

  it('stops loading when it gets new words by id', async () => {
    await show('Saving', { id: 1, variant: 'loading' });
    expect(await toast('Saved', { id: 1, duration: 50 }).closed).to.equal('timeout');
  });

  it('names what is wrong with its arguments', () => {
    expect(() => toast()).to.throw('needs a message');
    expect(() => toast('Hi', 'error')).to.throw('expected an object with any of variant');
    expect(() => toast.promise(Promise.resolve())).to.throw('loading, success, error');
  });

  it('follows a promise', async () => {
    let finish;
    toast.promise(new Promise((resolve) => (finish = resolve)), {
      loading: 'Saving',
      success: (name) => `Saved ${name}`,
    });
    toast.promise(Promise.reject(new Error('Offline')), { loading: 'Sending' });
    expect(toasts()[0].variant).to.equal('loading');
    finish('it');
    await until(
      () =>
        toasts()
          .map(({ variant, textContent }) => `${variant} ${textContent}`)
          .join() === 'success Saved it,error Offline',
    );
  });

  it('reports an action that throws, and still closes', async () => {
    const { handle, element } = await show('Oops', {
      action: { label: 'Retry', onClick: () => JSON.parse('{') },
    });
    await mouse.click(element.querySelector('button'));
    expect([await handle.closed, takeProblems().length]).to.eql(['select', 1]);
  });

  it('passes axe in every variant', async () => {
    await page('');
    for (const variant of ['success', 'warning', 'error'])
      await show(variant, { variant, action: { label: 'Undo' } });
    await expectNoAxeFindings();
  });
});

for (const tag of ['overlay-dialog', 'dialog']) {
  describe(`a toast and a modal <${tag}>`, () => {
    const make = (more = '') =>
      page(`<${tag} id="modal" no-dismiss><button id="inside">OK</button></${tag}>${more}`);
    const open = (modal) => (modal.showModal ?? modal.show).call(modal);

    it('takes a click when the dialog came second, and the dialog stays', async () => {
      const { modal } = await make();
      const undone = [];
      const { handle, element } = await show('Deleted', {
        action: { label: 'Undo', onClick: () => undone.push(1) },
      });
      await open(modal);
      await frames();
      await mouse.click(element.querySelector('button'));
      expect([await handle.closed, undone, modal.open]).to.eql(['select', [1], true]);
    });

    it('is reached by keyboard when the dialog came first, and gives focus back', async () => {
      const { modal, inside } = await make();
      await open(modal);
      const { handle } = await show('Deleted', { action: { label: 'Undo' } });
      await press('Tab', 'Enter');
      expect([await handle.closed, modal.open]).to.eql(['select', true]);
      expectFocus(inside);
    });

    it('outlives the dialog, closed or removed', async () => {
      for (const end of [(modal) => (modal.close ?? modal.hide).call(modal), (modal) => modal.remove()]) {
        const { modal } = await make();
        await open(modal);
        const { handle, element } = await show('Saved');
        await end(modal);
        await frames();
        await mouse.click(part(element, 'close'));
        expect(await handle.closed).to.equal('select');
      }
    });

    it('works from markup outside the dialog', async () => {
      const { modal, note, undo } = await make(
        '<overlay-toast id="note" duration="0">Deleted <button id="undo" slot="actions" data-overlay-close>Undo</button></overlay-toast>',
      );
      const clicks = record(undo, 'click');
      await open(modal);
      await note.show();
      await mouse.click(document.querySelector('[data-overlay-toasts] button'));
      await hidden(note);
      expect([clicks.length, modal.open]).to.eql([1, true]);
    });
  });
}

describe('a toast’s content', () => {
  const inMarkup = async (content) => {
    const elements = await page(`<overlay-toast id="note" duration="0">${content}</overlay-toast>`);
    await elements.note.show();
    return elements;
  };

  it('is announced once from a template', async () => {
    await inMarkup('<template>Saved</template>');
    await until(spoken);
    expect(spoken()).to.equal('Saved');
  });

  it('closes it from any data-overlay-close element', async () => {
    const { note, closer } = await inMarkup(
      '<span id="closer" data-overlay-close style="display:block;height:30px"></span>',
    );
    await mouse.click(closer);
    await hidden(note);
  });

  withHoverMedia('can be selected with the mouse', async () => {
    const { note, text } = await inMarkup('<span id="text">Order 1234567890 is on its way</span>');
    const { left, right } = rect(text);
    await mouse.down({ x: left + 2, y: centre(text).y });
    await mouse.move({ x: right - 2, y: centre(text).y }, 3);
    await mouse.up();
    expect([`${getSelection()}`.includes('1234567890'), note.open]).to.eql([true, true]);
  });

  // WebKitGTK cannot go fullscreen without a window manager.
  (browser === 'webkit' || isChromium123 ? it.skip : it)(
    'can be pressed in fullscreen, and outlives it',
    async () => {
      const { player } = await page(
        '<div id="player" style="background:gray" onclick="this.requestFullscreen()">Play</div>',
      );
      await show('Earlier');
      await mouse.click(player);
      await until(() => document.fullscreenElement);
      player.onclick = null;
      const { handle, element } = await show('Deleted', { action: { label: 'Undo' } });
      await mouse.click(element.querySelector('button'));
      expect(await handle.closed).to.equal('select');
      await document.exitFullscreen();
      await until(() => !player.querySelector('overlay-toast'));
      expect(isVisible(part(toasts()[0]))).to.be.true;
    },
  );
});

describe('one toast’s own look', () => {
  it('comes from its class and icon, and leaves the next alone', async () => {
    await page(
      '<style>.brand { --overlay-background: rgb(1, 2, 3) } .brand::part(content) { font-style: italic }</style>',
    );
    const looks = [];
    for (const options of [
      { className: 'brand wide', icon: '<b>🎉', variant: 'success' },
      { variant: 'success' },
    ]) {
      const { element } = await show('Hi', options);
      looks.push([
        getComputedStyle(part(element)).backgroundColor,
        getComputedStyle(part(element, 'content')).fontStyle,
        element.textContent,
        isVisible(part(element, 'icon')),
      ]);
    }
    expect(looks).to.eql([
      ['rgb(1, 2, 3)', 'italic', '<b>🎉Hi', false],
      ['rgb(255, 255, 255)', 'normal', 'Hi', true],
    ]);
  });

  it('with plain has no card, and what overhangs it shows', async () => {
    const message = document.createElement('div');
    message.innerHTML =
      '<div style="position:relative;width:200px;height:50px"><b style="position:absolute;top:-30px;height:20px">Badge</b></div>';
    const { element } = await show(message, { plain: true });
    const { x, y } = centre(message.querySelector('b'));
    expectRect(surfaceRect(element), { width: 200, height: 50, right: 784 });
    expect([document.elementFromPoint(x, y).localName, getComputedStyle(part(element)).boxShadow]).to.eql([
      'b',
      'none',
    ]);
  });
});

describe('toasts', () => {
  it('take their position and duration from the host, in markup too', async () => {
    const { note } = await page(
      '<overlay-host toast-position="top-start" toast-duration="50ms"><overlay-toast id="note" duration="0">A</overlay-toast></overlay-host>',
    );
    await note.show();
    expectRect(surfaceRect(note), { left: 16, top: 16 });
    const handle = toast('B');
    expect([toasts().at(-1).position, await handle.closed]).to.eql(['top-start', 'timeout']);
  });

  it('stand in one column whatever their widths', async () => {
    const [card, plain] = [await show('Card'), await show('Plain', { plain: true })];
    await until(() => surfaceRect(card.element).bottom < surfaceRect(plain.element).top);
  });

  it('share one limit under two names of a corner', async () => {
    for (const position of ['bottom-right', 'bottom-end', 'bottom-right', 'bottom-end', 'bottom-left'])
      toast(position, { position });
    expect(toasts().map(({ position }) => position)).to.eql([
      'bottom-right',
      'bottom-end',
      'bottom-right',
      'bottom-left',
    ]);
  });

  for (const [attribute, key] of [
    ['', 'F6'],
    ['toast-hotkey="Alt+Z"', 'Alt+z'],
  ]) {
    it(`are reached with ${key}, newest first, which also goes back`, async () => {
      const { field } = await page(`<overlay-host ${attribute}><input id="field"></overlay-host>`);
      field.focus();
      for (const label of ['Older', 'Undo']) await show('Deleted', { action: { label } });
      await press(key);
      expect(focused().textContent).to.equal('Undo');
      await press(key);
      expectFocus(field);
    });
  }

  for (const [name, pointer, test] of [
    ['mouse', mouse, it],
    ['finger', fingers, withTouch],
  ]) {
    for (const [position, outward] of [
      ['top', -1],
      ['bottom', 1],
    ]) {
      test(`at the ${position} are swiped toward that edge by a ${name}, and not away from it`, async () => {
        const { element } = await show('Swipe', { position });
        const { x, y } = centre(part(element));
        for (const way of [-outward, outward]) {
          await pointer.down({ x, y });
          await pointer.move({ x, y: y + way * 34 }, 3);
          await pointer.up();
          expect(element.open).to.equal(way !== outward);
        }
      });
    }
  }
});
