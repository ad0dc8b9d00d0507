import { isTextField } from '../../base/dom/focusable.js';
import { focusedElement, rootOf } from '../../base/dom/tree.js';

/** What may stand before a word. Chinese and Japanese put no spaces between words. */
const BOUNDARY =
  /(^|[\s([{"'“‘«\u200b-\u200f\p{Extended_Pictographic}\p{Emoji_Modifier}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}、。，]|\ufe0f)$/u;

/** The part of a word from its symbol to the caret. */
export interface Word {
  /** A text field, or a text node of editable content. */
  node: HTMLInputElement | Text;
  start: number;
  end: number;
  query: string;
  /** How much text follows it in its node. */
  rest: number;
}

function selectionNear(field: Element): Selection {
  // Only Chromium keeps a shadow root's selection apart.
  return (rootOf(field) as Partial<Document>).getSelection?.() ?? getSelection()!;
}

/** WebKit's selection tells of a shadow root's nodes only when it is given that root. */
function selectedRange(field: Element): AbstractRange | undefined {
  const [selection, root] = [selectionNear(field), rootOf(field)];
  if (!selection.rangeCount) return;
  if ('getSelection' in root || !selection.getComposedRanges) return selection.getRangeAt(0);
  try {
    return selection.getComposedRanges({ shadowRoots: [root] })[0];
  } catch {
    // Safari 17 takes the roots one by one.
    return selection.getComposedRanges(root as GetComposedRangesOptions)[0];
  }
}

function caretIn(field: Element): [node: Word['node'], before: string, earlier?: string] | undefined {
  if (isTextField(field)) {
    const { value, selectionStart, selectionEnd } = field;
    return selectionStart === selectionEnd ? [field, value.slice(0, selectionEnd ?? 0)] : undefined;
  }
  const { endContainer: node, endOffset, collapsed } = selectedRange(field) ?? {};
  if (!collapsed || !(node instanceof Text)) return;
  const previous = node.previousSibling;
  return [node, node.data.slice(0, endOffset), previous instanceof Text ? previous.data : ''];
}

function textOf(node: Word['node']): string {
  return node instanceof Text ? node.data : node.value;
}

export function wordAtCaret(field: Element, symbol: string): Word | undefined {
  const [node, before = '', earlier = ''] = (focusedElement(field) === field && caretIn(field)) || [];
  const start = before.lastIndexOf(symbol);
  const query = before.slice(start + symbol.length);
  // A bracket ends it too, which leaves smileys alone.
  if (!node || start < 0 || /[\s()]/.test(query)) return;
  const lead = (earlier + before.slice(0, start)).slice(-2);
  const end = before.length;
  return BOUNDARY.test(lead) ? { node, start, end, query, rest: textOf(node).length - end } : undefined;
}

/** An editor may draw its text in a new node after each key. */
export function isSameWord(now: Word | undefined, before: Word | undefined): boolean {
  return (
    !!now && !!before && now.start === before.start && (now.node === before.node || !before.node.isConnected)
  );
}

/** Where a word is after the page may have changed the text before it, or after it. */
export function findAgain(field: Element, word: Word, symbol: string): Word | undefined {
  const { node, query, rest } = word;
  const atCaret = wordAtCaret(field, symbol);
  if (!node.isConnected) return atCaret;
  const [text, whole] = [textOf(node), symbol + query];
  const places = [text.length - rest - whole.length, word.start, atCaret?.node === node ? atCaret.start : -1];
  const start = [...places, text.lastIndexOf(whole)].find((at) => at >= 0 && text.startsWith(whole, at));
  return start === undefined ? atCaret : { ...word, start, end: start + whole.length };
}

export function select(field: Element, { node, start, end }: Word): void {
  if (node instanceof Text) selectionNear(field).setBaseAndExtent(node, start, node, end);
  else node.setSelectionRange(start, end);
}

/** Puts `text` in the place of what is selected, so that the page hears it as typing and Undo takes it back. */
export function typeInto(field: Element, text: string): void {
  const range = isTextField(field) ? undefined : selectedRange(field);
  const init = { bubbles: true, cancelable: true, composed: true, inputType: 'insertText', data: text };
  // The command sends no `beforeinput`, and an editor that keeps a model of its own goes by that.
  const event = Object.assign(new InputEvent('beforeinput', init), { getTargetRanges: () => [range] });
  if (!range || field.dispatchEvent(event)) document.execCommand('insertText', false, text);
}
