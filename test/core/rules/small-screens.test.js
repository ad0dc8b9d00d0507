// Single cases of the rule that `test/toughness/reach` generates cases for, and what that does not look at.

import { dialog, toast } from '../../../src/index.ts';
import { item, menu, OVERLAYS } from '../../support/menus.js';
import {
  at,
  browser,
  eventually,
  expect,
  expectInView,
  expectRect,
  frames,
  hidden,
  inChromium,
  inNewChromium,
  isVisible,
  mouse,
  onTestEnd,
  opened,
  page,
  part,
  press,
  protocol,
  record,
  rect,
  resize,
  shown,
  surfaceRect,
  until,
} from '../../support/page.js';
import { isInSight, reach, rests } from '../../support/reach.js';

/** WebKit's window is 500 px wide at least. */
const NARROW = browser === 'webkit' ? 500 : 320;
const many = (count) => Array.from({ length: count }, (_, index) => item(`Row${index}`));

function styleRoot(text) {
  onTestEnd(() => document.documentElement.removeAttribute('style'));
  document.documentElement.style.cssText = text;
}

async function sheet(attributes, content = 'Text', around = '') {
  const ids = await page(
    `${around}<overlay-sheet id="overlay" heading="Places" ${attributes}>${content}</overlay-sheet>`,
  );
  await ids.overlay.show();
  return ids;
}

describe('a finger', () => {
  for (const [name, around] of Object.entries(OVERLAYS)) {
    inChromium(`scrolls a long menu under a line of text in ${name}`, async () => {
      await resize(375, 553);
      const ids = await opened(around(`<p>Text</p>${menu(...many(30))}`));
      await reach(ids.row29, 'swipes', [ids.menu]);
      expect(ids.overlay.open).to.be.true;
    });

    inChromium(`pans to the far corner of ${name} in a pinched view`, async () => {
      await resize(390, 800);
      const { overlay, corner, content } = await opened(
        around(
          '<div id="content" style="width:300px;height:500px;display:grid;place-items:end"><b id="corner">End</b></div>',
        ),
      );
      onTestEnd(() => protocol('Emulation.setPageScaleFactor', { pageScaleFactor: 1 }));
      await protocol('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
      await frames();
      await reach(corner, 'swipes', [content]);
      expect(overlay.open).to.be.true;
    });
  }
});

describe('at 400 % zoom, or with text at 200 %', () => {
  for (const [height, size] of [
    [256, '100%'],
    [browser === 'webkit' ? 400 : 640, '200%'],
  ]) {
    it(`dialog() starts with its question, and its answers can be reached, in ${height} px`, async () => {
      await resize(NARROW, height);
      styleRoot(`font-size:${size}`);
      const answer = dialog({
        heading: 'Do you want to save the changes that you have made?',
        message: 'They will be lost otherwise.',
        actions: ['Keep on editing', 'Discard the changes', 'Save a copy of it'].map((label, index) => ({
          label,
          variant: index === 2 ? 'primary' : undefined,
        })),
      });
      const overlay = document.querySelector('overlay-dialog');
      await shown(overlay);
      expect([part(overlay, 'heading'), overlay.querySelector('span')].map(isInSight)).to.eql([true, true]);
      await reach([...overlay.querySelectorAll('button')].at(-1), 'keys', [part(overlay)]);
      await press('Enter');
      expect(await answer).to.equal('Save a copy of it');
    });
  }

  for (const positions of [['bottom'], ['top', 'bottom']]) {
    it(`toasts at the ${positions.join(' and ')} are in view and apart, or wait their turn`, async () => {
      await resize(NARROW, 256);
      const message = 'The message has been moved to the archive, where it stays for thirty days. '.repeat(
        NARROW / 250,
      );
      for (const index of [0, 1, 2])
        toast(message, {
          duration: 0,
          position: positions[index % positions.length],
          action: { label: 'Undo', onClick() {} },
        });
      await until(() => document.querySelectorAll('overlay-toast').length === 3);
      for (const left of [3, 2, 1]) {
        const toasts = [...document.querySelectorAll('overlay-toast')];
        expect(toasts.length).to.equal(left);
        for (const one of toasts) await shown(one);
        for (const one of toasts) await rests(part(one));
        const showing = toasts.filter((one) => isVisible(part(one)));
        for (const one of showing) {
          expectInView(surfaceRect(one));
          expect(isInSight(one.querySelector('button'))).to.be.true;
        }
        await showing[0].hide();
        await frames();
      }
    });
  }

  it('a popover covers an anchor that leaves it no room', async () => {
    await resize(NARROW, 256);
    const { text } =
      await opened(`<anchor-popover id="overlay"><button id="opener" ${at(10, 20, 'height:220px')}>Card</button>
      <p id="text" slot="content">Text</p></anchor-popover>`);
    expect(isInSight(text)).to.be.true;
  });

  it('a sheet that shows none of its content grows for keys', async () => {
    const { overlay, row1 } = await sheet('snap-points="70px 0.5 0.8"', menu(...many(3)));
    await press('ArrowDown');
    await eventually(() => expect([overlay.snap, isInSight(row1)]).to.eql([0.5, true]));
  });

  it('a sheet that shows none of its field grows for typing', async () => {
    const { overlay, field } = await sheet('snap-points="70px 0.5 0.8"', '<input id="field">');
    field.focus({ preventScroll: true });
    await press('a');
    await eventually(() => expect([overlay.snap, field.value, isInSight(field)]).to.eql([0.5, 'a', true]));
  });

  it('a sheet that shows only its actions stays at its point for a checkbox there', async () => {
    const { overlay, box } = await sheet(
      'snap-points="120px 0.8"',
      'Queue <input id="box" slot="actions" type="checkbox">',
    );
    await mouse.click(box);
    await rests(box);
    expect([overlay.snap, box.checked]).to.eql([0.2, true]);
  });

  it('a sheet that shows a row stays at its point for keys', async () => {
    // Soon after a pointer, its menu would start with no row lit.
    await press('Shift');
    const { overlay, row1 } = await sheet('snap-points="120px 0.8"', menu(...many(3)));
    await press('ArrowDown');
    await rests(row1);
    expect([overlay.snap, isInSight(row1)]).to.eql([0.2, true]);
  });

  it('a toast shows over a list that fills a sheet that stays', async () => {
    await resize(NARROW, 553);
    await sheet('no-dismiss snap-points="1"', menu(...many(40)));
    toast('The place has been deleted from your trip, and from those that you have shared', {
      action: { label: 'Undo', onClick() {} },
    });
    await until(() => document.querySelector('overlay-toast button'));
    await until(() => isInSight(document.querySelector('overlay-toast button')));
  });
});

describe('a sheet', () => {
  const EDGES = { bottom: { bottom: 600 }, top: { top: 0 }, start: { left: 0 }, end: { right: 800 } };
  for (const [side, edge] of Object.entries(EDGES)) {
    it(`at the ${side} is there in vertical writing, with a handle of 24 px`, async () => {
      styleRoot('writing-mode:vertical-rl');
      const { overlay } = await sheet(`side="${side}" snap-points="0.4 0.8"`);
      expectRect(surfaceRect(overlay), edge);
      const { width, height } = rect(part(overlay, 'handle'));
      expect(Math.min(width, height)).to.be.at.least(24);
    });

    it(`at the ${side} leaves its view-padding free`, async () => {
      const { overlay } = await sheet(`side="${side}" snap-points="1" view-padding="10 20 30 40"`);
      const { top, right, bottom, left } = surfaceRect(overlay);
      const gaps = { top: top - 10, end: 780 - right, bottom: 570 - bottom, start: left - 40 };
      expect(gaps[side]).to.be.closeTo(0, 1);
      expect(Math.min(...Object.values(gaps))).to.be.at.least(-1);
    });
  }

  it('goes through its points by taps on its handle, and closes by one', async () => {
    const { overlay } = await sheet('snap-points="0.4 0.8"');
    for (const top of [120, 360]) {
      await mouse.click(part(overlay, 'handle'));
      await eventually(() => expectRect(surfaceRect(overlay), { top }));
      await rests(part(overlay));
    }
    await mouse.click(part(overlay, 'close'));
    await hidden(overlay);
  });

  const TABS = '<button id="tab" style="position:fixed;inset:auto 0 0;width:100%;height:56px">Tab</button>';

  it('stays above a tab bar while it rests and is dragged, and tells the page how much is covered', async () => {
    const { overlay, tab } = await sheet('non-modal snap-points="200px" view-padding="0 0 56"', 'Text', TABS);
    const clicks = record(tab, 'click');
    const inset = () => getComputedStyle(document.documentElement).getPropertyValue('--overlay-inset-bottom');
    expectRect(surfaceRect(overlay), { bottom: 544, height: 200 });
    expect(inset()).to.equal('256px');
    await mouse.click(tab);
    expect(clicks.length).to.equal(1);
    await mouse.down(part(overlay, 'handle'));
    await mouse.move({ x: 400, y: 420 }, 4);
    expect([surfaceRect(overlay).bottom > 580, isInSight(tab)]).to.eql([true, true]);
    await mouse.move({ x: 400, y: 356 }, 4);
    await mouse.up();
    overlay.viewPadding = 0;
    await eventually(() => expect([Math.round(surfaceRect(overlay).bottom), inset()]).to.eql([600, '200px']));
  });

  it('that is modal has its backdrop over its view-padding too', async () => {
    const { overlay, tab } = await sheet('view-padding="0 0 56"', 'Text', TABS);
    await mouse.click(tab);
    await hidden(overlay);
  });

  inNewChromium('adds its view-padding to the safe area', async () => {
    onTestEnd(() => protocol('Emulation.setSafeAreaInsetsOverride', { insets: {} }));
    await protocol('Emulation.setSafeAreaInsetsOverride', { insets: { bottom: 34 } });
    const { overlay } = await sheet('view-padding="0 0 56"');
    expectRect(surfaceRect(overlay), { bottom: 510 });
    expect(510 - rect(part(overlay, 'content')).bottom).to.be.below(24);
  });

  it('that must stay goes down to its highest point that is not modal, on a press on the backdrop or Escape', async () => {
    const { overlay, map } = await sheet(
      'non-modal no-dismiss modal-from="0.7" snap-points="120px 0.5 0.7 0.9" snap="0.9"',
      'Text',
      '<button id="map">Map</button>',
    );
    const clicks = record(map, 'click');
    await mouse.click(map);
    await eventually(() => expectRect(surfaceRect(overlay), { top: 300 }));
    expect([overlay.open, overlay.snap, clicks.length]).to.eql([true, 0.5, 0]);
    await mouse.click(map);
    expect(clicks.length).to.equal(1);
    overlay.snap = 0.9;
    await eventually(() => expectRect(surfaceRect(overlay), { top: 60 }));
    await press('Escape');
    await eventually(() => expectRect(surfaceRect(overlay), { top: 300 }));
  });
});

describe('a lift', () => {
  const bar = (count, more = '') =>
    `<overlay-menu id="bar" slot="top" orientation="horizontal">${many(count).join('')}${more}</overlay-menu>`;
  const lift = (panels, child = 'Hello') =>
    `<div ${at(100, 250)}><smart-overlay-menu id="overlay" trigger="click"><button id="opener" style="position:relative;width:200px;overflow:visible">${child}</button>${panels}</smart-overlay-menu></div>`;

  it('starts its reaction bar at the first reaction each time', async () => {
    const {
      overlay,
      bar: reactions,
      row0,
    } = await opened(lift(bar(30) + `<div slot="bottom">${menu(item('Reply'))}</div>`));
    await mouse.wheel(reactions, 300);
    await until(() => reactions.scrollLeft > 30);
    await rests(row0);
    await overlay.hide();
    await overlay.show();
    expect([reactions.scrollLeft, isInSight(row0)]).to.eql([0, true]);
  });

  it('fades reactions under a pinned item only while there are more', async () => {
    const { overlay, more, bar: reactions } = await opened(lift(bar(30, item('More', 'pinned'))));
    const fades = () => getComputedStyle(more).boxShadow !== 'none';
    await until(fades);
    await press('End', 'ArrowLeft');
    await until(() => !fades());
    await press('Home');
    await until(fades);
    for (const row of [...reactions.children].slice(3, -1)) row.remove();
    await until(() => !fades());
    expect(overlay.open).to.be.true;
  });

  it('keeps a menu at the pointer scrolled when its page renders', async () => {
    const ids = await opened(
      lift(`<div slot="bottom">${menu(...many(40))}</div>`).replace(
        'trigger=',
        'presentation="menu" trigger=',
      ),
    );
    await press('End');
    ids.overlay.label = 'Actions';
    await frames();
    expect(isInSight(ids.row39)).to.be.true;
  });

  for (const isWrapped of [true, false]) {
    it(`keeps its panels clear of what hangs out of ${isWrapped ? 'its child' : 'a row'}`, async () => {
      const badge = (id, side) =>
        `<i id="${id}" style="position:absolute;${side}:-20px;left:0;height:24px">♥</i>`;
      const child = `Hello${badge('over', 'top')}${badge('under', 'bottom')}`;
      const panels = bar(3) + `<div slot="bottom">${menu(item('Reply'))}</div>`;
      const ids = await opened(
        isWrapped
          ? lift(panels, child)
          : `<div id="rows" ${at(100, 250)}><button id="opener" style="position:relative;width:200px;overflow:visible">${child}</button></div>
            <smart-overlay-menu id="overlay" for="rows" selector="button" trigger="click">${panels}</smart-overlay-menu>`,
      );
      expect(rect(ids.menu).top - rect(ids.under).bottom).to.be.closeTo(8, 2);
      expect(rect(ids.over).top - rect(ids.bar).bottom).to.be.closeTo(8, 2);
    });
  }
});

it('a press on an item chooses nothing if it is let go elsewhere', async () => {
  const { overlay, reply } = await opened(OVERLAYS['a popover'](menu(item('Reply'))));
  const chosen = record(overlay, 'overlay-select');
  await mouse.down(reply);
  await mouse.move({ x: 600, y: 500 }, 3);
  await mouse.up();
  await frames();
  expect(chosen).to.eql([]);
});

it('every control of ours is 24 px or more each way', async () => {
  const ids = await sheet(
    'snap-points="0.6 0.9"',
    `${menu(item('A'))}<overlay-menu orientation="horizontal">${item('B')}</overlay-menu>
    <overlay-chips id="chips" for="list"></overlay-chips>
    <overlay-listbox id="list" name="a" multiple value="C"><overlay-option id="c">C</overlay-option></overlay-listbox>
    <button id="ok" slot="actions" data-overlay-button>OK</button>
    <overlay-toast id="note" open duration="0">Hi<button id="undo" slot="actions" data-overlay-button>I</button></overlay-toast>`,
  );
  await shown(ids.note);
  const parts = [
    part(ids.overlay, 'close'),
    part(ids.overlay, 'handle'),
    part(ids.note, 'close'),
    part(ids.chips, 'remove'),
  ];
  for (const control of [ids.a, ids.b, ids.c, ids.ok, ids.undo, ...parts])
    expect(
      Math.min(rect(control).width, rect(control).height),
      control.id || `${control.part}`,
    ).to.be.at.least(24);
});
