import { isEditable, isFocusLost } from '../../base/dom/focusable.js';
import { adoptRules } from '../../base/dom/page-styles.js';
import { focusedElement } from '../../base/dom/tree.js';
import type { Layer } from '../../core/layers/layer.js';
import type { ModalPieces } from '../../core/layers/sheets.js';
import type { Frame, FrameChoice } from '../../core/layers/view.js';
import { isAloneIn, listIn, lists } from '../../core/lists/registry.js';
import { lastInput } from '../../core/triggers/last-input.js';
import { DialogView, type DialogHost } from '../dialog/view.js';
import { SheetFrame, type SheetSettings } from './frame.js';
import { guestStyles } from './styles.js';

export type SheetHost = DialogHost & SheetSettings;

/** A dialog in a sheet's frame. With nothing but a menu in it, it is an action sheet. */
export class SheetView extends DialogView<SheetHost> {
  override frameFor(): FrameChoice {
    const { host, pieces, actions } = this;
    return [(signal) => new SheetFrame(host.layer, { ...pieces, actions }, host, signal)];
  }

  closeForItem(value: string): void {
    this.closeAs(value);
  }

  /** An action sheet's menu starts with nothing lit under a finger. */
  override focusContent(): void {
    const { layer, noAutofocus } = this.host;
    // Beside a live page it takes focus only from a control that may have opened it.
    if (!layer.isBlocking && (isFocusLost() || isEditable(focusedElement()))) return;
    const list = listIn(this.content);
    const isActionSheet = !!list && isAloneIn(this.content.firstElementChild!, list);
    if (!this.surface.classList.toggle('action-sheet', isActionSheet)) return super.focusContent();
    const startAt = lastInput().pointerType || noAutofocus ? 'none' : 'first';
    lists.get(list!)?.opened({ control: undefined, startAt, takeFocus: true, signal: layer.onScreen });
  }
}

/** The frame of a popover or a dialog that shows as a sheet: at the bottom, and as tall as its content. */
export function bottomSheet(layer: Layer, pieces: ModalPieces, signal: AbortSignal): Frame {
  pieces.surface.classList.remove('outlined', 'scrolls', 'list-scrolls', 'clipped');
  adoptRules(layer.host.shadowRoot!, guestStyles.cssText, signal);
  return new SheetFrame(layer, pieces, { side: 'bottom', snapPoints: '' }, signal);
}
