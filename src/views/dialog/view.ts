import { create, setAttributes, setStyles } from '../../base/dom/attributes.js';
import { tryFocus } from '../../base/dom/focusable.js';
import { afterBubbling, afterDispatch, CAPTURE, listen, onAbort, prevent } from '../../base/dom/listen.js';
import { textInSlot } from '../../base/dom/text.js';
import { focusedElement } from '../../base/dom/tree.js';
import { Tweens } from '../../base/motion/tween.js';
import { onViewRefit, viewRect } from '../../base/platform/viewport.js';
import { createBackdrop } from '../../core/layers/dismiss/backdrop.js';
import { MODAL } from '../../core/layers/modes.js';
import { focusInto } from '../../core/layers/focus/inside.js';
import type { ViewHost } from '../../core/layers/layer.js';
import { sheetMaker, type AsSheet, type SheetPresentation } from '../../core/layers/sheets.js';
import { holds } from '../../core/layers/stack/stack.js';
import { scrollByKeys } from '../../core/layers/input/scroll-keys.js';
import type { Behavior, DialogRole, FocusRole, LayerKind, View } from '../../core/layers/view.js';
import { inherited, label } from '../../core/settings/defaults.js';
import { closeButton } from '../../core/style/buttons.js';
import { closesDialog } from './confirming.js';

export interface DialogHost extends ViewHost {
  readonly heading: string;
  readonly label?: string;
  readonly noDismiss: boolean;
  readonly alert: boolean;
  readonly presentation?: SheetPresentation;
  returnValue: string;
}

/** A card in the middle of a modal `<dialog>`. */
export class DialogView<Host extends DialogHost = DialogHost> implements View, DialogRole, FocusRole {
  readonly backdrop = createBackdrop();
  readonly surface: HTMLElement;
  readonly floats: [HTMLDialogElement];

  protected readonly host: Host;
  readonly #tweens = new Tweens();
  readonly #title = create('slot', { name: 'heading' });
  readonly #heading = create('h2', { id: 'heading', part: 'heading' }, this.#title);
  protected readonly content = create('div', { id: 'content', part: 'content' }, create('slot'));
  protected readonly actions = create(
    'div',
    { class: 'actions', part: 'actions' },
    create('slot', { name: 'actions' }),
  );
  readonly #close = closeButton();
  #titleText = '';
  #sheet?: AsSheet;

  constructor(host: Host) {
    this.host = host;
    const pieces = [this.#heading, this.content, this.actions, this.#close];
    this.surface = create('div', { class: 'surface', part: 'surface', tabindex: '-1' }, ...pieces);
    this.floats = [create('dialog', {}, this.backdrop, this.surface)];
  }

  get kind(): LayerKind {
    return 'modal';
  }

  get behaviors(): Behavior[] {
    return MODAL;
  }

  get persistent(): boolean {
    return this.host.noDismiss;
  }

  mount(signal: AbortSignal): void {
    const [frame] = this.floats;
    if (!frame.parentNode) this.host.renderRoot.append(frame);
    onAbort(signal, () => this.#tweens.clear());
    this.host.build(['heading', 'actions', ''], undefined, signal);
    this.#present();
    this.refresh();
  }

  place(): void {
    if (!this.host.layer.isReframing) this.host.returnValue = '';
    if (this.#sheet) this.#sheet.place();
    else this.keepInView();
  }

  activate(signal: AbortSignal): void {
    const refresh = (): void => this.refresh();
    if (this.#sheet) this.#sheet.activate(signal);
    else onViewRefit(() => this.keepInView(), signal);
    if (this.host.presentation) listen(window, { resize: refresh }, signal);
    // It may be stopped before it has bubbled this far. Of dialogs inside each other, the innermost decides first.
    const submit = (event: SubmitEvent): void =>
      afterBubbling(event, this.surface, () => this.#submit(event));
    listen(this.surface, { slotchange: refresh }, signal);
    listen(this.surface, { submit }, signal, CAPTURE);
    scrollByKeys(this.surface, this.content, signal);
    const { layer } = this.host;
    if (!layer.isReframing || (this.kind === 'modal' && !holds(layer, focusedElement(this.host))))
      this.focusContent();
  }

  animate(opening: boolean): Animation[] {
    if (this.#sheet) return this.#sheet.animate(opening);
    const tween = this.#tweens.toward(opening);
    const timing = { curve: 'cubic-bezier(0.2, 0.8, 0.2, 1)', duration: opening ? 260 : 160 };
    return [
      tween(this.backdrop, { opacity: '0' }, { opacity: '1' }, timing),
      tween(this.surface, { opacity: '0', scale: '0.95' }, { opacity: '1', scale: '1' }, timing),
    ];
  }

  closeWith(closer: HTMLElement): void {
    if (closer === this.#close) void this.host.layer.hide('trigger');
    else this.closeAs(closer.dataset.overlayClose || closer.getAttribute('value'));
  }

  refresh(): void {
    const host = this.host;
    const hasHeading = !!(host.heading || textInSlot(host, 'heading'));
    // New fallback text is itself a slot change.
    if (this.#titleText !== host.heading) this.#title.textContent = this.#titleText = host.heading;
    this.#heading.hidden = !hasHeading;
    this.actions.hidden = !host.querySelector(':scope>[slot=actions]');
    this.#close.hidden = host.noDismiss || host.alert;
    this.#close.ariaLabel = label(host, 'close');
    setAttributes(this.floats[0], {
      role: host.alert ? 'alertdialog' : null,
      'aria-label': host.label ?? null,
      'aria-labelledby': host.label ? null : hasHeading ? 'heading' : 'content',
      'aria-describedby': host.alert && hasHeading ? 'content' : null,
    });
    if (host.layer.isOpen && !this.#sheet !== !sheetMaker(host)) host.layer.reframe(() => this.#present());
  }

  #present(): void {
    const { layer } = this.host;
    const parts = { frame: this.floats[0], surface: this.surface, backdrop: this.backdrop };
    this.#tweens.clear();
    this.#sheet = sheetMaker(this.host)?.(layer, parts, layer.whileFramed);
  }

  focusContent(): void {
    if (this.host.noAutofocus) tryFocus(this.surface);
    else focusInto(this.surface, this.surface);
  }

  /** The frame's padding leaves only what a person can see, above the keyboard too. */
  protected keepInView(): void {
    const [frame] = this.floats;
    const { x, y, width, height } = viewRect(frame, inherited(this.host, 'viewPadding') ?? 16);
    setStyles(frame, {
      '--_room': width,
      padding: `${y}px calc(100% - ${x + width}px) ${frame.offsetHeight - y - height}px ${x}px`,
    });
  }

  /** A slotted form has no `<dialog>` among its own ancestors, so the browser would do nothing. */
  #submit(event: SubmitEvent): void {
    const native = (event.target as Element).closest('dialog');
    if (!closesDialog(event) || (native && this.host.contains(native))) return;
    afterDispatch(event, () => {
      if (event.defaultPrevented) return;
      prevent(event);
      this.closeAs(event.submitter?.getAttribute('value'));
    });
  }

  protected closeAs(value: string | null | undefined): void {
    const host = this.host;
    const before = host.returnValue;
    host.returnValue = value ?? before;
    void host.layer.hide('select');
    if (host.layer.isOpen) host.returnValue = before;
  }
}
