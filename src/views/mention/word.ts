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
}

function selectionNear(field: Element): Selection {
  // Only Chromium keeps a shadow root's selection apart.
  return (rootOf(field) as Partial<Document>).getSelection?.() ?? getSelection()!;
}

function caretIn(field: Element): [node: Word['node'], before: string, earlier?: string] | undefined {
  if (isTextField(field)) {
    const { value, selectionStart, selectionEnd } = field;
    return selectionStart === selectionEnd ? [field, value.slice(0, selectionEnd ?? 0)] : undefined;
  }
  const { focusNode: node, focusOffset, isCollapsed } = selectionNear(field);
  if (!isCollapsed || !(node instanceof Text)) return;
  const previous = node.previousSibling;
  return [node, node.data.slice(0, focusOffset), previous instanceof Text ? previous.data : ''];
}

export function wordAtCaret(field: Element, symbol: string): Word | undefined {
  const [node, before = '', earlier = ''] = (focusedElement(field) === field && caretIn(field)) || [];
  const start = before.lastIndexOf(symbol);
  const query = before.slice(start + symbol.length);
  // A bracket ends it too, which leaves smileys alone.
  if (!node || start < 0 || /[\s()]/.test(query)) return;
  const lead = (earlier + before.slice(0, start)).slice(-2);
  return BOUNDARY.test(lead) ? { node, start, end: before.length, query } : undefined;
}

/** By the browser's own command, so that the page hears it as typing and Undo takes it back. */
export function replaceWord(field: Element, { node, start, end }: Word, text: string): void {
  if (node instanceof Text) selectionNear(field).setBaseAndExtent(node, start, node, end);
  else node.setSelectionRange(start, end);
  document.execCommand('insertText', false, text);
}
