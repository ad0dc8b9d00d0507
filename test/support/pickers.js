import { eventually, expect, isVisible, page, rect } from './page.js';

/** `count` options, whose values are their indexes. */
export const numbered = (count, more = () => ({})) =>
  Array.from({ length: count }, (_, index) => ({
    value: `${index}`,
    label: `Item ${index}`,
    ...more(index),
  }));

/** Pickers around a listbox with the id `list`. `control` opens it, and `field` is where people type. */
export const PICKERS = {
  button: (attributes = '', inside = '', overlay = '') =>
    `<anchor-popover id="overlay" arrow="none" style="--overlay-max-height:300px" ${overlay}>
      <button id="control" type="button"><span data-overlay-value>None</span></button>
      <overlay-listbox id="list" slot="content" name="it" ${attributes}>${inside}</overlay-listbox></anchor-popover>`,
  field: (attributes = '', inside = '') =>
    `<anchor-popover id="overlay" arrow="none" style="--overlay-max-height:300px"><input id="field" aria-label="Person">
      <overlay-listbox id="list" slot="content" name="it" ${attributes}>${inside}</overlay-listbox></anchor-popover>`,
  chips: (attributes = '', inside = '') =>
    `<anchor-popover id="overlay" arrow="none" style="--overlay-max-height:300px">
      <overlay-chips id="chips" for="list" style="width:300px"><input id="field" aria-label="Labels"></overlay-chips>
      <overlay-listbox id="list" slot="content" name="it" multiple ${attributes}>${inside}</overlay-listbox></anchor-popover>`,
  search: (attributes = '', inside = '', overlay = '') =>
    `<anchor-popover id="overlay" arrow="none" style="--overlay-max-height:400px" ${overlay}>
      <button id="control" type="button"><span data-overlay-value>None</span></button>
      <div slot="content"><input id="field" aria-label="Search">
      <overlay-listbox id="list" for="field" name="it" ${attributes}>${inside}</overlay-listbox></div></anchor-popover>`,
};

/** Renders `markup` in a form, and sets the listbox's `properties`. */
export async function picker(markup, properties) {
  const elements = await page(`<form id="form" onsubmit="return false">${markup}</form>`);
  Object.assign(elements.list, properties);
  return elements;
}

export const rowsOf = (list) => [...list.querySelectorAll('[role=option]')].filter(isVisible);
export const textsOf = (list) => rowsOf(list).map((row) => row.textContent);
export const activeIn = (list) => list.querySelector('[data-active]');

/** What a listbox says in place of options, or after them. */
export function statusOf(list) {
  const slot = list.shadowRoot.querySelector('[role=option] > slot');
  return (slot?.assignedElements()[0] ?? slot)?.textContent;
}

export function rowsInView(list) {
  const { top, bottom } = rect(list);
  return rowsOf(list).filter((row) => rect(row).bottom > top + 1 && rect(row).top < bottom - 1);
}

/** The active row has `value`, can be seen and pressed, and is the one that a screen reader is pointed to. */
export const expectActive = (list, value) =>
  eventually(() => {
    const row = activeIn(list);
    expect(row?.value).to.equal(value);
    const { x, top, bottom } = rect(row);
    for (const y of [top + 3, bottom - 3])
      expect(row.contains(document.elementFromPoint(x + 20, y)), `${value} is in view`).to.be.true;
    expect(document.activeElement.getAttribute('aria-activedescendant')).to.equal(row.id);
  });

export const chipsOf = (chips) => [...chips.shadowRoot.querySelectorAll('[part=chip]')];
export const chipTexts = (chips) =>
  chipsOf(chips).map((chip) => chip.querySelector('[part=label]').textContent);

/** A source whose `requests` the test answers, when and in what order it likes. */
export function mockServer() {
  const requests = [];
  const source = (request) =>
    new Promise((answer, fail) =>
      requests.push({ ...request, answer, fail: () => fail(new Error('Offline')) }),
    );
  return { requests, source };
}
