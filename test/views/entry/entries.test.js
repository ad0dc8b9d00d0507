import { html } from 'lit';
import { OverlayEntry, OverlayHost } from '../../../src/index.ts';
import {
  at,
  expect,
  expectFocus,
  expectPageUsable,
  expectSame,
  frames,
  isVisible,
  mouse,
  page,
  press,
  record,
  takeProblems,
} from '../../support/page.js';
import { check, fc } from '../../support/random.js';

function square(name, options = {}) {
  const builder = () => {
    const element = Object.assign(document.createElement('button'), { id: name, textContent: name });
    element.style.cssText = 'position:absolute;left:100px;top:100px;width:100px;height:100px';
    return element;
  };
  return Object.assign(new OverlayEntry({ builder, ...options }), { name });
}

const make = (inside = '') =>
  page(`<overlay-host id="host"><button id="under" ${at(300, 300)}>Page</button>${inside}</overlay-host>`);

describe('the entry stack', () => {
  it('agrees with a simple model on order, what is built and what is visible', async () => {
    const { host, under } = await make();
    const step = fc.tuple(
      fc.constantFrom('top', 'above', 'below', 'remove', 'rearrange', 'opaque', 'maintainState'),
      fc.nat(4),
      fc.nat(4),
    );
    const run = async (steps) => {
      const all = [...'abcde'].map((name) => square(name));
      let model = [];
      try {
        for (const [name, first, second] of steps) {
          const [entry, other] = [all[first], all[second]];
          if (name === 'remove') {
            entry.remove();
            model = model.filter((kept) => kept !== entry);
          } else if (name === 'rearrange') {
            const named = [...new Set([entry, other])];
            host.rearrange(named);
            model = [...named, ...model.filter((kept) => !named.includes(kept))];
          } else if (name === 'opaque' || name === 'maintainState') entry[name] = !entry[name];
          else {
            const insert = () => host.insert(entry, name === 'top' ? {} : { [name]: other });
            if (model.includes(entry) || (name !== 'top' && !model.includes(other)))
              expect(insert).to.throw();
            else {
              insert();
              model.splice(
                name === 'top' ? model.length : model.indexOf(other) + Number(name === 'above'),
                0,
                entry,
              );
            }
          }
          if (entry.isConnected) await entry.updateComplete;
          const shows = (candidate) =>
            model.includes(candidate) &&
            !model.slice(model.indexOf(candidate) + 1).some(({ opaque }) => opaque);
          expect(host.entries.map((kept) => kept.name)).to.eql(model.map((kept) => kept.name));
          for (const candidate of all) {
            const built = candidate.querySelector('button');
            expect([host.isVisible(candidate), isVisible(built)], candidate.name).to.eql([
              shows(candidate),
              shows(candidate),
            ]);
            expect(!!built, `${candidate.name} built`).to.equal(
              shows(candidate) || (model.includes(candidate) && candidate.maintainState),
            );
          }
          expect(document.elementFromPoint(150, 150).id).to.equal(model.at(-1)?.name ?? '');
          expect(under.inert).to.equal(model.some(({ opaque }) => opaque));
        }
      } finally {
        for (const entry of all) entry.remove();
      }
      expectPageUsable();
    };
    await check(fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), run), 60);
  });

  it('refuses a bad insert by naming the cause, and changes nothing', async () => {
    const { host } = await make();
    const [a, b] = [square('a'), square('b')];
    host.insert(a);
    expect(() => host.insertAll([b, a])).to.throw('already in this host');
    expect(() => host.insert(b, { above: a, below: a })).to.throw('not both');
    expect(() => host.insert(b, { above: square('c') })).to.throw('not in this host');
    expect(() => OverlayHost.of(document.body).insert(a)).to.throw('another host');
    expect(() => host.insert(document.createElement('p'))).to.throw('only <overlay-entry>');
    expect([host.entries.length, b.isConnected]).to.eql([1, false]);
  });

  it('never builds an entry that arrives covered', async () => {
    const { host } = await make();
    let builds = 0;
    host.insertAll([new OverlayEntry({ builder: () => `${++builds}` }), square('cover', { opaque: true })]);
    await frames();
    expect(builds).to.equal(0);
  });

  it('lets presses fall through where an entry is empty', async () => {
    const { host, under } = await make();
    const clicks = record(under, 'click');
    host.insert(square('a'));
    await mouse.click(under);
    expect(clicks).to.have.length(1);
  });

  it('keeps focus, text and scroll through a reordering', async () => {
    const { host, a, b, field, scroller } = await make(`
      <overlay-entry id="a"><input id="field"><div id="scroller" style="height:20px;overflow:auto"><p style="height:99px"></p></div></overlay-entry>
      <overlay-entry id="b"></overlay-entry>`);
    field.focus();
    await press('x');
    scroller.scrollTop = 30;
    host.rearrange([b, a]);
    await frames();
    expectFocus(field);
    expect([field.value, scroller.scrollTop]).to.eql(['x', 30]);
  });

  it('pauses a covered entry that maintains its state, and moves focus to the cover and back', async () => {
    const { host, under } = await make();
    const [kept, cover] = [square('kept', { maintainState: true }), square('cover', { opaque: true })];
    host.insert(kept);
    const animation = kept.querySelector('button').animate({ rotate: '1turn' }, 1e6);
    under.focus();
    host.insert(cover);
    expect([animation.playState, kept.inert]).to.eql(['paused', true]);
    expectFocus(cover.querySelector('button'));
    cover.remove();
    expect(animation.playState).to.equal('running');
    expectFocus(under);
  });

  it('rebuilds once per frame at most, and keeps retained values while covered', async () => {
    const { host } = await make();
    const entry = new OverlayEntry({
      builder: ({ retain }) => html`${++retain('state', () => ({ builds: 0 })).builds}`,
    });
    host.insert(entry);
    for (let count = 0; count < 9; count++) entry.markNeedsBuild();
    await frames();
    expect(entry.textContent).to.equal('2');
    const cover = square('cover', { opaque: true });
    host.insert(cover);
    await frames();
    cover.remove();
    expect(entry.textContent).to.equal('3');
  });

  it('reports a builder that throws, and stays usable', async () => {
    const { host } = await make();
    const broken = new OverlayEntry({ builder: () => JSON.parse('{') });
    host.insertAll([broken, square('a')]);
    expect(takeProblems()).to.have.length(1);
    expect(document.elementFromPoint(150, 150).id).to.equal('a');
  });

  it('takes entries from markup into the nearest host, or the default one', async () => {
    const { $, host, inner, a, close } = await make(`<overlay-host id="inner">
      <overlay-entry id="a"><button id="close" ${at(200, 200)} data-overlay-close>Close</button></overlay-entry></overlay-host>`);
    $.insertAdjacentHTML('beforeend', '<overlay-entry><template>Loose</template></overlay-entry>');
    expectSame(OverlayHost.of(a), inner);
    expectSame(OverlayHost.of($).entries[0], $.lastChild);
    expect([host.entries.length, inner.entries.length, $.lastChild.textContent]).to.eql([0, 1, 'Loose']);
    await mouse.click(close);
    expect([inner.entries.length, a.isConnected]).to.eql([0, false]);
  });
});
