import {
  at,
  centre,
  expect,
  expectFocus,
  expectPageUsable,
  expectRect,
  fingers,
  frames,
  hidden,
  inChromium,
  isVisible,
  mouse,
  next,
  page,
  part,
  pass,
  press,
  record,
  rect,
  selections,
  shown,
  until,
  withTouch,
} from '../../support/page.js';

const PANELS = `
  <div slot="top"><button id="like" data-overlay-close>👍</button></div>
  <overlay-menu slot="bottom" id="list">
    <overlay-menu-item id="reply" value="reply">Reply</overlay-menu-item>
    <overlay-menu-item id="copy" value="copy">Copy</overlay-menu-item>
    <overlay-menu-item id="edit" disabled>Edit</overlay-menu-item>
  </overlay-menu>`;

const chat = (attributes = 'press-delay="150"', inside = 'See you at eight?') =>
  page(`<div style="height:2000px"></div>
    <smart-overlay-menu id="menu" top-curve="ease" bottom-curve="ease" ${attributes}>
      <p id="bubble" ${at(200, 200, 'margin:0;padding:20px')}>${inside}</p>${PANELS}
    </smart-overlay-menu>`);

const SLOW = 'press-delay="900" press-duration="900"';

for (const [name, pointer, test] of [
  ['a mouse', mouse, it],
  ['a finger', fingers, withTouch],
]) {
  describe(`holding with ${name}`, () => {
    test('opens, and a release without movement chooses and clicks nothing', async () => {
      const { menu, bubble, reply } = await chat();
      const heard = [selections(menu), record(bubble, 'click')];
      await pointer.down(bubble);
      await shown(menu);
      await pointer.up();
      await frames();
      expect(menu.open && isVisible(reply)).to.be.true;
      expect(heard.flat()).to.eql([]);
    });

    test('opens although it drifts 6 px', async () => {
      const { menu, bubble } = await chat('');
      const { x, y } = centre(bubble);
      await pointer.down(bubble);
      await pointer.move({ x: x + 6, y }, 1);
      await shown(menu);
      expect(isVisible(part(menu, 'backdrop'))).to.be.true;
    });

    test('gives up when it moves away, and the child returns to full size', async () => {
      const { menu, bubble } = await chat(SLOW);
      const { width } = rect(bubble);
      await pointer.down(bubble);
      await until(() => rect(bubble).width < width);
      await pointer.move({ x: 260, y: 100 }, 2);
      await pass(900);
      expect(menu.open).to.be.false;
      await until(() => rect(bubble).width === width);
    });

    test('slides onto an action with a highlight and a tick, and chooses it on release', async () => {
      const { $, menu, bubble, reply, copy } = await chat();
      const ticks = [];
      const host = $.appendChild(document.createElement('overlay-host'));
      host.haptics = { play: (kind) => ticks.push(kind) };
      host.append(menu);
      const chosen = selections(menu);
      await pointer.down(bubble);
      await shown(menu);
      await pointer.move(reply, 3);
      await pointer.move(copy, 3);
      await until(() => copy.matches(':focus'));
      expect(getComputedStyle(copy).backgroundColor).not.to.equal(getComputedStyle(reply).backgroundColor);
      await pointer.up();
      await hidden(menu);
      expect(chosen).to.eql(['copy']);
      expect(ticks).to.eql(['light', 'selection', 'selection']);
      expect(scrollY).to.equal(0);
    });

    test('slides onto a plain button, which is clicked once', async () => {
      const { menu, bubble, like } = await chat();
      const clicks = record(like, 'click');
      await pointer.down(bubble);
      await shown(menu);
      await pointer.move(like, 3);
      await pointer.up();
      await hidden(menu);
      expect(clicks).to.have.length(1);
    });

    test('chooses nothing when released on a disabled item', async () => {
      const { menu, bubble, edit } = await chat();
      const chosen = selections(menu);
      await pointer.down(bubble);
      await shown(menu);
      await pointer.move(edit, 3);
      await pointer.up();
      await frames();
      expect([menu.open, chosen]).to.eql([true, []]);
    });

    test('opens only the innermost of nested targets', async () => {
      const { outer, inner, bubble } = await page(`
        <smart-overlay-menu id="outer" press-delay="50"><div style="padding:100px">
          <smart-overlay-menu id="inner" press-delay="150"><p id="bubble">Inner</p>${PANELS}</smart-overlay-menu>
        </div></smart-overlay-menu>`);
      await pointer.down(bubble);
      await shown(inner);
      expect(outer.open).to.be.false;
    });

    test('selects no text and follows no link, and leaves a tap alone', async () => {
      const { menu, link } = await chat('', '<a id="link" href="#followed">A link to hold</a>');
      const clicks = record(link, 'click', (event) => event.preventDefault());
      await pointer.down(link);
      await shown(menu);
      await pointer.up();
      expect([`${getSelection()}`, clicks.length]).to.eql(['', 0]);
      await menu.hide();
      menu.pressDelay = 5000;
      await pointer.down(link);
      await pointer.up();
      await until(() => clicks.length === 1);
      expect(menu.open).to.be.false;
    });

    test('closes on a press on the backdrop, which reaches nothing under it', async () => {
      const { $, menu } = await chat();
      $.insertAdjacentHTML('beforeend', `<button ${at(600, 100)}>Under</button>`);
      const clicks = record($.lastChild, 'click');
      await menu.show();
      await pointer.down($.lastChild);
      await pointer.up();
      await hidden(menu);
      expect(clicks).to.eql([]);
      expectPageUsable();
    });
  });
}

describe('a long press', () => {
  withTouch('gives way to a second finger', async () => {
    const { menu, bubble } = await chat(SLOW);
    await fingers.down(bubble);
    await fingers.second({ x: 500, y: 400 });
    await pass(1000);
    expect(menu.open).to.be.false;
  });

  inChromium('lets a finger scroll the page', async () => {
    const { menu, bubble } = await chat(SLOW);
    await fingers.down(bubble);
    await fingers.move({ x: 260, y: 40 });
    await until(() => scrollY > 0);
    await pass(900);
    expect(menu.open).to.be.false;
  });

  withTouch('opens exactly once when the platform sends contextmenu during the hold', async () => {
    const { menu, bubble } = await chat(SLOW);
    const events = record(menu, 'overlay-show overlay-hide');
    const fromAndroid = () =>
      !bubble.dispatchEvent(new PointerEvent('contextmenu', { bubbles: true, cancelable: true }));
    await fingers.down(bubble);
    expect(fromAndroid(), 'the native menu is refused').to.be.true;
    await shown(menu);
    await pass(900);
    expect(fromAndroid()).to.be.true;
    expect(events).to.eql(['overlay-show']);
  });

  it('gives way to a drag that starts', async () => {
    const { menu, bubble } = await chat(SLOW);
    await mouse.down(bubble);
    bubble.dispatchEvent(new Event('dragstart', { bubbles: true }));
    await pass(1000);
    expect(menu.open).to.be.false;
  });

  it('leaves selecting text with the mouse alone', async () => {
    const { bubble } = await chat('press-delay="5s"');
    const { left, right } = rect(bubble);
    await mouse.down({ x: left + 21, y: 230 });
    await mouse.move({ x: right - 21, y: 230 }, 3);
    await mouse.up();
    expect(`${getSelection()}`).to.contain('you at');
  });

  it('lifts from the size that the child had sunk to, with no jump and no blur yet', async () => {
    const { menu, bubble } = await chat('press-delay="400" press-duration="1" release-duration="60s"');
    const full = rect(bubble);
    menu.trigger = 'click';
    const first = next(menu, 'overlay-show').then(async () => {
      while (!part(menu, 'backdrop')?.getAnimations().length) await Promise.resolve();
      return [rect(bubble), getComputedStyle(part(menu, 'backdrop')).opacity];
    });
    await mouse.click(bubble);
    const [sunk, blur] = await first;
    expectRect(sunk, {
      width: full.width * 0.9,
      x: full.x + full.width * 0.05,
      y: full.y + full.height * 0.05,
    });
    expect(+blur).to.be.below(0.05);
  });

  it('opens again when held while it is still closing', async () => {
    const { menu, bubble } = await chat();
    await menu.show();
    menu.repositionDuration = 60_000;
    await press('Escape');
    menu.repositionDuration = 10;
    await mouse.down(bubble);
    await shown(menu);
  });

  it('closes, and leaves the page usable, when the child is removed', async () => {
    const { menu, bubble } = await chat();
    await menu.show();
    bubble.remove();
    await hidden(menu);
    expectPageUsable();
  });
});

describe('other ways to lift', () => {
  it('opens on a right click, once', async () => {
    const { menu, bubble } = await chat();
    const events = record(menu, 'overlay-show overlay-hide');
    await mouse.click(bubble, 'right');
    await shown(menu);
    expect(events).to.eql(['overlay-show']);
  });

  it('is reached by keyboard when the child has nothing focusable', async () => {
    const { menu, bubble, reply, like } = await chat();
    await press('Tab');
    expectFocus(bubble);
    await press('Shift+F10');
    await shown(menu);
    expectFocus(reply);
    await press('Tab');
    expectFocus(like);
    await press('Escape');
    await hidden(menu);
    expectFocus(bubble);
  });

  for (const key of ['Enter', ' ']) {
    it(`opens on "${key}" with the click trigger`, async () => {
      const { menu, bubble, reply } = await chat('trigger="click"');
      bubble.focus();
      await press(key);
      await shown(menu);
      expectFocus(reply);
    });
  }

  it('ignores input when manual or disabled', async () => {
    for (const attributes of ['trigger="manual"', 'disabled']) {
      const { menu, bubble } = await chat(`press-delay="10" ${attributes}`);
      await mouse.down(bubble);
      await pass(100);
      await mouse.up();
      expect(menu.open).to.be.false;
    }
  });

  it('calls a haptic function, and is silent with null', async () => {
    const { menu, bubble } = await chat();
    let calls = 0;
    for (menu.haptic of [() => calls++, null]) {
      await mouse.down(bubble);
      await shown(menu);
      await mouse.up();
      await menu.hide();
    }
    expect([calls, menu.haptic]).to.eql([1, null]);
  });
});
