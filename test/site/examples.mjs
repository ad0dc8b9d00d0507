// The manual's examples, used in their frames with real input.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { MANUAL_PAGES, sourceOf } from '../../scripts/site/contents.mjs';
import { examplesIn } from '../package/support.mjs';
import { nextEvent, open, PHONE, showsWhole } from './person.mjs';

const DESKTOP = { width: 1280, height: 800 };
const OVERLAYS = [
  'smart-overlay-menu,anchor-overlay,anchor-popover,anchor-tooltip,anchor-context-menu,anchor-mention',
  'overlay-dialog,overlay-sheet,overlay-toast,overlay-entry,overlay-menubar>*',
].join();

async function frameOf(page, index) {
  const element = (await page.$$('iframe'))[index];
  await element.scrollIntoView();
  // Asked from outside, since a lazy frame's first document may leave at any moment and take the question with it.
  await page.waitForFunction(
    ({ contentWindow: { SmartOverlay, document } }) =>
      SmartOverlay && document.readyState === 'complete' && !document.querySelector(':not(:defined)'),
    {},
    element,
  );
  return element.contentFrame();
}

/** In the page: the element that opens an overlay, and the input that it takes. */
function triggerOf(overlay) {
  const button = document.querySelector(`[commandfor="${overlay.id}"]`);
  if (button) return { target: button, input: 'click' };
  if (overlay.getAttribute('trigger') === 'manual')
    return { target: document.querySelector('[contenteditable]'), input: 'select' };
  if (overlay.matches('overlay-menu-item')) return { target: overlay, input: 'click' };
  if (!('anchor' in overlay)) return { target: overlay, input: 'script' };
  const named = document.getElementById(overlay.for);
  const anchor = overlay.selector
    ? (named ?? overlay).querySelector(overlay.selector)
    : (named ?? overlay.querySelector(':scope > :not([slot])'));
  const input = overlay.matches('anchor-mention')
    ? 'symbol'
    : ['context-menu', 'hover', 'click'].find((name) => overlay.trigger.includes(name));
  return { target: anchor.querySelector('input') ?? anchor, input };
}

const INPUTS = {
  // Its markup names no trigger.
  script: (target) => target.evaluate((overlay) => overlay.show()),
  click: (target) => target.click(),
  hover: (target) => target.hover(),
  'context-menu': (target) => target.click({ button: 'right' }),
  select: (target) => target.click({ count: 2, offset: { x: 10, y: 10 } }),
  symbol: async (target, overlay) => target.type(` ${await overlay.evaluate(({ symbol }) => symbol)}`),
};

/** In the page: what is wrong with the place of an open overlay. */
function misplacements(overlay, anchor) {
  const parts = overlay.shadowRoot.querySelectorAll('[part~=surface],[part=top],[part=bottom]');
  const boxes = [...(overlay.matches('overlay-entry') ? [overlay, ...overlay.querySelectorAll('*')] : parts)]
    .map((part) => part.getBoundingClientRect())
    .filter(({ height }) => height);
  const isOutside = ({ left, top, right, bottom }) =>
    left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1;
  // In a narrower frame it may have to slide.
  const asked = overlay.middleware || innerWidth < 390 ? null : overlay.getAttribute('placement');
  const edge = { start: 'left', end: 'right' }[/^(?:top|bottom)-(.*)/.exec(asked)?.[1]];
  const apart =
    edge && Math.abs(boxes[0][edge] - (overlay.contextTarget ?? anchor).getBoundingClientRect()[edge]);
  return [
    !boxes.length && 'nothing shows',
    boxes.some(isOutside) && 'it leaves the frame',
    apart > 1 && `its ${edge} edge is ${apart} px from its anchor’s`,
  ].filter(Boolean);
}

/** Presses Enter in each field that shows, and then each submit button that still does. */
async function submitAll(frame) {
  for (const control of await frame.$$('input,button')) {
    const use = await control.evaluate((one) => one.form && one.type);
    if (!/text|submit/.test(use) || !(await control.evaluate(showsWhole))) continue;
    await (use === 'submit' ? control.click() : control.type('a\n'));
    assert.equal(await frame.evaluate('window.reloads?.()'), false, 'A form reloads the frame');
  }
}

async function useOverlay(frame, overlay) {
  const trigger = await overlay.evaluateHandle(triggerOf);
  const { target, input } = Object.fromEntries(await trigger.getProperties());
  if (!(await overlay.evaluate((one) => one.open || one.matches('overlay-entry')))) {
    const use = INPUTS[await input.jsonValue()];
    await nextEvent(
      frame,
      'overlay-shown',
      () => use(target, overlay),
      await overlay.evaluate((one) => one.localName),
    );
  }
  const name = await overlay.evaluate((one) => one.cloneNode().outerHTML);
  assert.deepEqual(await overlay.evaluate(misplacements, target), [], name);
  for (const field of await overlay.$$('input,textarea'))
    assert.ok(await field.evaluate(showsWhole), `A field is cut off in ${name}`);
  await submitAll(frame);
  await overlay.evaluate((one) => one.hide?.());
}

for (const name of MANUAL_PAGES) {
  const { length } = examplesIn(sourceOf(name), 'html');
  for (const viewport of length ? [DESKTOP, ...(process.env.LONG ? [PHONE] : [])] : []) {
    test(`${name}, ${viewport.width} px wide: each example opens within its frame, and never reloads it`, () =>
      open(`${name}.html`, viewport, async (page) => {
        for (let index = 0; index < length; index++) {
          const frame = await frameOf(page, index);
          await frame.evaluate(() => {
            const submits = [];
            addEventListener('submit', (event) => submits.push(event), true);
            window.reloads = () =>
              submits.some((one) => !one.defaultPrevented && one.target.method !== 'dialog');
          });
          const overlays = await frame.$$(OVERLAYS);
          for (const overlay of overlays) await useOverlay(frame, overlay);
          // With no overlay in its markup, a button calls `toast()` or `dialog()`.
          if (!overlays.length) {
            await nextEvent(frame, 'overlay-shown', () => frame.click('button'));
            await useOverlay(frame, await frame.$(OVERLAYS));
          }
          await submitAll(frame);
        }
      }));
  }
}

test('the spotlight leaves its button sharp, Enter sends, and the first-run hint shows until it is answered', () =>
  open('anchor-popover.html', DESKTOP, async (page) => {
    const frame = await frameOf(page, 0);
    const button = await frame.$('button');
    const clip = await button.boundingBox();
    const contrast = async () => {
      const { data } = PNG.sync.read(
        Buffer.from(await page.screenshot({ clip, captureBeyondViewport: false })),
      );
      const greens = data.filter((_value, index) => index % 4 === 1);
      return Math.max(...greens) - Math.min(...greens);
    };
    await nextEvent(frame, 'overlay-shown', () => button.click());
    assert.ok((await contrast()) > 200, 'Its letters are blurred');
    await nextEvent(frame, 'overlay-hidden', () => page.keyboard.type('Ada\n'));

    const hint = await frameOf(page, 1);
    await hint.evaluate(() => localStorage.clear());
    const isShownOnLoad = async () => {
      await hint.goto(hint.url());
      return hint.$eval('#hint', ({ open }) => open);
    };
    assert.equal(await isShownOnLoad(), true);
    await nextEvent(hint, 'overlay-hidden', () => hint.locator('[data-overlay-close]').click());
    assert.equal(await isShownOnLoad(), false);
  }));

test('the line under an example tells what was chosen', () =>
  open('overlay-sheet.html', DESKTOP, async (page) => {
    const frame = await frameOf(page, 0);
    await nextEvent(frame, 'overlay-shown', () => frame.click('button'));
    await frame.click('[value=save]');
    await page.waitForSelector('.example [role=status]::-p-text(returnValue: save)');
  }));

test('the Turbo recipe keeps its menu open through a visit that replaces the page', () =>
  open('example-turbo-1.html', DESKTOP, async (page) => {
    await nextEvent(page, 'overlay-shown', () => page.click('#task_1', { button: 'right' }));
    await nextEvent(page, 'turbo:load', () =>
      page.evaluate(() => window.Turbo.visit(location.href, { action: 'replace' })),
    );
    assert.ok(await page.$eval('[value=done]', showsWhole));
    assert.ok(await page.$eval('#task_menu', ({ open }) => open));
  }));
