import { create, setStyles } from '../../base/dom/attributes.js';
import type { Word } from './word.js';

/** What decides where a field's text falls. */
const LAYOUT =
  'direction unicode-bidi font-family font-size font-style font-weight font-stretch font-variant font-feature-settings font-variation-settings font-kerning line-height letter-spacing word-spacing text-align text-indent text-transform tab-size white-space overflow-wrap word-break padding-top padding-right padding-bottom padding-left';

function rectOfCharacter(node: Text, at: number): DOMRect {
  const range = new Range();
  range.setStart(node, Math.min(at, node.length));
  range.setEnd(node, Math.min(at + 1, node.length));
  return range.getBoundingClientRect();
}

/** No range reaches into a field, so its text is laid out again in `place`. Counts from its unscrolled padding box. */
function measureInCopy(field: HTMLInputElement, at: number, place: Node): DOMRect {
  const style = getComputedStyle(field);
  const text = new Text(field.value);
  const copy = create('div', {}, text);
  const isOneLine = field.localName === 'input';
  setStyles(copy, {
    ...Object.fromEntries(LAYOUT.split(' ').map((name) => [name, style.getPropertyValue(name)])),
    ...(isOneLine && { 'white-space': 'pre' }),
    position: 'fixed',
    visibility: 'hidden',
    'box-sizing': 'border-box',
    width: field.clientWidth,
  });
  place.appendChild(copy);
  const [origin, { x, y, width, height }] = [copy.getBoundingClientRect(), rectOfCharacter(text, at)];
  copy.remove();
  return new DOMRect(
    x - origin.x,
    isOneLine ? (field.clientHeight - height) / 2 : y - origin.y,
    width,
    height,
  );
}

/** Gives a function that tells where a word's symbol is, however things have scrolled since. */
export function locate({ node, start }: Word, place: Node): () => DOMRect {
  if (node instanceof Text) return () => rectOfCharacter(node, start);
  const { x, y, width, height } = measureInCopy(node, start, place);
  return () => {
    const { left, top } = node.getBoundingClientRect();
    const { clientLeft, clientTop, scrollLeft, scrollTop } = node;
    return new DOMRect(left + clientLeft + x - scrollLeft, top + clientTop + y - scrollTop, width, height);
  };
}
