import {
  ReactiveElement,
  type CSSResult,
  type CSSResultGroup,
  type PropertyValues,
} from '@lit/reactive-element';
import { idIn } from '../base/dom/attributes.js';
import { delegate } from '../base/dom/delegation.js';
import { onAbort } from '../base/dom/listen.js';
import { rootOf } from '../base/dom/tree.js';
import { adoptProperty } from '../base/dom/upgrade.js';
import { isSupported } from '../base/platform/browser.js';
import type { RetainedValuesStore } from '../base/retain/store.js';
import { BuiltContent, type Builder } from '../core/content/built-content.js';
import { anchorForButton, commandHandlers } from '../core/layers/input/commands.js';
import { Layer } from '../core/layers/layer.js';
import type { View } from '../core/layers/view.js';
import type { Warmable } from '../core/layers/warm-up.js';
import { callback, flag, tidy, type Kind } from '../core/settings/kinds.js';
import { setting } from '../core/settings/setting.js';
import { closedStyles } from '../core/style/theme.js';
import { libraryTagOf } from './register.js';

const focusTarget: Kind<HTMLElement | string | false> = {
  expects: 'an element, an id or false',
  parse(raw) {
    if (tidy(raw) === 'false') return false;
    return raw instanceof HTMLElement ? raw : (typeof raw === 'string' && idIn(raw)) || undefined;
  },
};

/**
 * What every overlay shares: its state, its methods and its lazy content.
 *
 * @slot loading - Shows until a builder's promise has settled.
 * @fires {OverlayShowEvent} overlay-show - About to open. Cancel it to stay closed.
 * @fires {OverlayShownEvent} overlay-shown - Open, and the animation has ended.
 * @fires {OverlayHideEvent} overlay-hide - About to close. Cancel it to stay open.
 * @fires {OverlayHiddenEvent} overlay-hidden - Closed, and off the screen.
 */
export abstract class OverlayElement extends ReactiveElement {
  static override styles: CSSResultGroup = closedStyles;

  /** @internal Adopted on first use: a browser indexes the rules of every shadow root that has them. */
  static surfaceStyles: CSSResultGroup = [];

  /** @internal Readies the first opening of its kind. A tooltip does without, to stay small. */
  static warmUp?: (tag: string | undefined, host: Warmable) => unknown;

  /** @internal Opening writes back `open` and the like, which Lit's development build would warn of. */
  static override enabledWarnings = [];

  /** Whether it is showing, whatever opened or closed it. */
  @setting(flag, false, { reflect: true }) open!: boolean;

  /** Closes it, and keeps it closed. */
  @setting(flag, false, { reflect: true }) disabled!: boolean;

  /** What gets focus on closing: an element, its id, or `false` for nothing. By default, what had it before. */
  @setting(focusTarget) returnFocus?: HTMLElement | string | false;

  /** Opening focuses the surface, and not its first field or one with `autofocus`. */
  @setting(flag, false) noAutofocus!: boolean;

  /** Makes the content each time it opens. It may return a promise. */
  @setting(callback, undefined, { attribute: false }) builder?: Builder;

  #layer?: Layer;
  #content?: BuiltContent;
  #rebuild?: () => void;

  constructor() {
    super();
    adoptProperty(this, 'retainedStore');
  }

  /** Keeps what built content retains while it is closed. */
  get retainedStore(): RetainedValuesStore {
    return (this.#content ??= new BuiltContent(this)).store;
  }

  set retainedStore(store: RetainedValuesStore | null | undefined) {
    (this.#content ??= new BuiltContent(this)).install(store);
  }

  /** Opens it. Settles when the animation ends or is overtaken. */
  async show(): Promise<void> {
    if (!this.isConnected) throw new Error(`<${this.localName}> cannot show: it is not in the document.`);
    if (this.ownerDocument !== document) {
      throw new Error(
        `<${this.localName}> cannot show: it was moved to another document. Load the library there, and create it there.`,
      );
    }
    this.performUpdate();
    if (isSupported()) return this.layer.show('api');
  }

  /** Closes it. Settles when the animation ends or is overtaken. */
  async hide(): Promise<void> {
    if (this.isConnected) this.performUpdate();
    if (this.#layer) return this.#layer.hide('api');
    this.open = false;
  }

  /** Opens it if it is closed, and the other way round. `force` picks one. */
  toggle(force?: boolean): Promise<void> {
    return (force ?? !this.open) ? this.show() : this.hide();
  }

  /** @internal */
  runCommand(open: boolean | undefined, button: HTMLElement): void {
    if (!isSupported()) return;
    const anchor = open === false ? undefined : anchorForButton(this, button);
    if (anchor && anchor !== this.openLayer?.anchor) void this.openLayer?.hide('replaced');
    const opens = open ?? !this.open;
    // The press has taken focus out of it.
    if (opens) this.openLayer?.view.focusContent?.();
    if (opens && anchor) Object.assign(this, { anchor });
    this.performUpdate();
    void (opens ? this.layer.show('trigger') : this.layer.hide('trigger'));
  }

  /** @internal Made on first use, so that an overlay nobody opens has none. */
  get layer(): Layer {
    if (this.#layer) return this.#layer;
    this.adoptSurfaceStyles();
    return (this.#layer = new Layer(this, this.createView()));
  }

  /** @internal */
  adoptSurfaceStyles(): void {
    const styles = [(this.constructor as typeof OverlayElement).surfaceStyles as unknown].flat(
      9,
    ) as CSSResult[];
    const root = this.shadowRoot;
    const sheets = styles.map(({ styleSheet }) => styleSheet!);
    if (root && !root.adoptedStyleSheets.includes(sheets[0]!))
      root.adoptedStyleSheets = [...sheets, ...root.adoptedStyleSheets];
  }

  /** @internal */
  get openLayer(): Layer | undefined {
    return this.#layer?.isOpen ? this.#layer : undefined;
  }

  /** @internal */
  protected get openedFor(): Element | undefined {
    return this.#layer?.latest?.anchor;
  }

  /** @internal */
  protected abstract createView(): View;

  /** @internal */
  build(slots: string[], anchor: Element | undefined, signal: AbortSignal): void {
    const content = (this.#content ??= new BuiltContent(this));
    this.#rebuild = () =>
      content.build(slots, this.builder, {
        hide: () => this.hide(),
        anchor,
        arrived: () => this.openLayer?.contentArrived(),
      });
    onAbort(signal, () => {
      this.#rebuild = undefined;
      this.layer.nested.clearWhenUnused(() => content.clear());
    });
    this.#rebuild();
  }

  /** @internal What the shadow root holds while the overlay is closed. */
  protected createClosedContent(): Node[] {
    return [];
  }

  // Filled on connection and not by an update, so that the page can measure or focus a wrapped child at once.
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(...this.createClosedContent());
    return root;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    delegate(rootOf(this), commandHandlers);
    if (this.open) this.requestUpdate();
    (this.constructor as typeof OverlayElement).warmUp?.(libraryTagOf(this), this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#content?.hostLeft();
    const layer = this.#layer;
    if (!layer || layer.state === 'closed') return;
    // A framework that only moves the element has put it back by then.
    queueMicrotask(() => (this.isConnected ? layer.moved() : layer.forceHide('removed')));
  }

  protected override updated(changed: PropertyValues): void {
    const layer = this.openLayer;
    if (!layer) return this.#openIfAsked();
    if (this.disabled) return layer.forceHide('api');
    if (!this.open) return void layer.hide('api');
    if (changed.has('builder')) this.#rebuild?.();
    if (changed.size > 1 || !changed.has('open')) layer.view.refresh();
  }

  #openIfAsked(): void {
    if (!this.open || !this.isConnected) return;
    if (!isSupported()) return void (this.open = false);
    // While the page is being parsed, the anchor and the content may not be there yet.
    if (document.readyState !== 'loading') void this.layer.show('api');
    else document.addEventListener('readystatechange', () => this.requestUpdate(), { once: true });
  }
}
