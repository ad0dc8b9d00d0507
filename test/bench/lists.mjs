// Each operation on a select, at two sizes. Ten times the options should take no more than ten times as long.
import { blankPage } from './page.mjs';

export const SIZES = [500, 5000];

export const OPERATIONS = {
  mount: 'Mount',
  append: 'Append each, one by one',
  setAll: 'Set all as the value',
  open: 'Open, with all chosen',
  toggle: 'Click one, with all chosen',
  page: 'Page Down',
  typeahead: 'Type a letter that none has',
  filter: 'Filter, in groups of 50',
  reverse: 'Reverse them',
  reset: 'Reset the form',
  remove: 'Remove each, one by one',
};

/** In the page. Each time runs until all is updated and laid out. */
async function timeOperations(count) {
  const main = document.querySelector('main');
  const times = {};
  const time = async (name, work) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
    const start = performance.now();
    await work();
    await scheduler.postTask(() => main.offsetHeight, { priority: 'user-blocking' });
    times[name] = performance.now() - start;
  };
  const labels = Array.from({ length: count }, (_, index) => `Option ${index}`);
  const markup = labels.map((label) => `<overlay-option>${label}</overlay-option>`);
  const select = (control, options) =>
    `<form><anchor-popover animation="none" style="--overlay-max-height:300px">${control}
      <overlay-listbox slot="content" name="it" multiple filter>${options}</overlay-listbox></anchor-popover></form>`;
  const BUTTON = `<button type="button" style="width:200px;height:30px;overflow:hidden"><span data-overlay-value>None</span></button>`;
  const find = (tag) => main.querySelector(tag);
  const press = (key) =>
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));

  await time('mount', () => (main.innerHTML = select(BUTTON, markup.join(''))));
  main.innerHTML = select(BUTTON, '');
  const list = find('overlay-listbox');
  const option = (textContent) => Object.assign(document.createElement('overlay-option'), { textContent });
  await time('append', () => labels.forEach((label) => list.append(option(label))));
  await time('setAll', () => (list.value = labels));
  await time('open', () => find('anchor-popover').show());
  await time('toggle', () => list.firstChild.click());
  await time('page', () => press('PageDown'));
  await time('typeahead', () => press('z'));
  await time('reverse', () => [...list.children].reverse().forEach((one) => list.append(one)));
  await time('reset', () => find('form').reset());
  await time('remove', () => [...list.children].forEach((one) => one.remove()));

  const group = (_, index) =>
    `<overlay-group label="Group">${markup.slice(index * 50, index * 50 + 50).join('')}</overlay-group>`;
  main.innerHTML = select('<input>', Array.from({ length: count / 50 }, group).join(''));
  find('input').focus();
  await find('anchor-popover').show();
  await time('filter', () => document.execCommand('insertText', false, '7'));
  return times;
}

export async function measureList(browser, { code, count }) {
  const [page] = await blankPage(browser, code);
  return page.evaluate(timeOperations, count).finally(() => page.close());
}
