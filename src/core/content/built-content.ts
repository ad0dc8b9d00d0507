import type { ContextEvent } from '@lit/context';
import { render, type RootPart, type TemplateResult } from 'lit/html.js';
import { create } from '../../base/dom/attributes.js';
import { attempt } from '../../base/dom/listen.js';
import { RetainScope, type Retain } from '../../base/retain/scope.js';
import {
  ForgetfulRetainedValuesStore,
  ManagedRetainedValuesStore,
  type RetainedValuesStore,
} from '../../base/retain/store.js';
import { warn } from '../settings/setting.js';
import { isPromise, showLoading } from './loading.js';
import { retainContext } from './retain-context.js';

/** Strings are always text. */
export type Content = Node | TemplateResult | string;

export interface BuilderContext {
  /** Closes the overlay, or removes the entry. */
  hide(): Promise<void>;
  retain: Retain;
  /** The element that the overlay is shown for, if any. */
  anchor: Element | undefined;
  /** Aborts when the content is no longer wanted. */
  signal: AbortSignal;
}

type Built = Content | null | undefined;

export type Builder = (context: BuilderContext) => Built | PromiseLike<Built>;

export interface BuildOptions extends Pick<BuilderContext, 'hide' | 'anchor'> {
  /** The result of a promise has been rendered. */
  arrived?(): void;
}

/** Every overlay takes templates for these too. */
const SHARED_SLOTS = ['loading', 'backdrop'];

/** Lit would write text into the node that it made the last time, which a translator may have replaced. */
export function asNode(content: unknown): unknown {
  return typeof content === 'string' ? new Text(content) : content;
}

const installed = new WeakMap<RetainedValuesStore, BuiltContent>();

/**
 * Content that exists only while it shows: rendered templates, and what a builder returns. It goes into the
 * host's light DOM, where the page's styles reach it.
 */
export class BuiltContent {
  readonly #host: HTMLElement;
  #own?: ManagedRetainedValuesStore;
  #assigned?: RetainedValuesStore;
  #scope?: RetainScope;
  #holders: HTMLElement[] = [];
  #builderHolder?: HTMLElement;
  #part?: RootPart;
  #building?: AbortController;
  #hostHasLeft = false;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get store(): RetainedValuesStore {
    if (this.#assigned) return this.#assigned;
    if (!this.#own) installed.set((this.#own = new ManagedRetainedValuesStore()), this);
    return this.#own;
  }

  /** Installs a store of the user's, or with `null` goes back to our own. */
  install(store: RetainedValuesStore | null | undefined): void {
    const tag = `<${this.#host.localName}>`;
    if (store && typeof store.saveExitingValue !== 'function') {
      throw new TypeError(`${tag} retainedStore must be a store, such as a ManagedRetainedValuesStore.`);
    }
    const holder = store && installed.get(store);
    if (holder && holder !== this && holder.store === store) {
      if (holder.#host.isConnected || !holder.#hostHasLeft) {
        throw new Error(
          `${tag} cannot use a store that is already installed in <${holder.#host.localName}>.`,
        );
      }
      holder.clear();
      holder.#assigned = holder.#own = undefined;
    }
    if (store && store !== ForgetfulRetainedValuesStore) installed.set(store, this);
    if (store && store !== this.#own) this.#emptyOwn();
    this.#assigned = store && store !== this.#own ? store : undefined;
    if (this.#scope) this.#scope.store = this.store;
  }

  /** Renders the templates meant for `slots`, once, and runs the builder into the last of them. */
  build(slots: string[], builder: Builder | undefined, { arrived, ...context }: BuildOptions): void {
    const scope = this.#scope ?? this.#enter(slots);
    const slot = slots.at(-1)!;
    this.#building?.abort();
    if (!builder && !this.#part) return;
    const { signal } = (this.#building = new AbortController());
    const retain: Retain = (key, make) => scope.retain(this, key, make);
    attempt(() => {
      const content = builder?.({ ...context, retain, signal });
      const holder = (this.#builderHolder ??= this.#holder(slot, scope));
      // The page's own render may have taken it out.
      if (!holder.parentNode) this.#host.append(holder);
      const show = (built: unknown): unknown =>
        (this.#part = render(asNode(built), holder, { host: this.#host, creationScope: this }));
      if (!isPromise(content)) return show(content);
      const finish = (built: unknown): void => {
        show(built);
        arrived?.();
      };
      showLoading(this.#host, slot, content, finish, signal);
    });
  }

  /** Copies a template's content, with the element definitions that hold where the host stands. */
  importNode(content: Node): Node {
    const customElementRegistry = this.#host.customElementRegistry ?? undefined;
    // A browser that knows no such options takes them for `true`.
    return document.importNode(content, { customElementRegistry });
  }

  clear(): void {
    const scope = this.#scope;
    this.#scope = undefined;
    this.#building?.abort();
    attempt(() => scope?.exit());
    this.#part?.setConnected(false);
    for (const holder of this.#holders.splice(0)) holder.remove();
    this.#part = this.#builderHolder = undefined;
  }

  /** Empties our own store unless the host is back within a frame, as it is after a move. */
  hostLeft(): void {
    this.#hostHasLeft = true;
    if (this.#own) requestAnimationFrame(() => this.#host.isConnected || this.#emptyOwn());
  }

  #emptyOwn(): void {
    this.#own?.onContentEntered();
  }

  #enter(slots: string[]): RetainScope {
    const scope = (this.#scope = new RetainScope(this.store));
    for (const child of [...this.#host.children]) {
      if (child instanceof HTMLTemplateElement && [...slots, ...SHARED_SLOTS].includes(child.slot)) {
        if (child.firstChild && !child.content.firstChild) {
          warn(
            this.#host,
            'slot',
            child.slot,
            'its <template> is empty, since React and Vue put the children outside its content. Render them without a <template>',
          );
        }
        child.after(this.#holder(child.slot, scope, this.importNode(child.content)));
      }
    }
    // Components claim their values when they first render, which is before the next frame.
    requestAnimationFrame(() => scope === this.#scope && scope.store.onContentEntered());
    return scope;
  }

  #holder(slot: string, scope: RetainScope, ...children: Node[]): HTMLElement {
    const holder = create(
      'div',
      { slot: slot || null, 'data-overlay-built': children.length ? 'template' : '' },
      ...children,
    );
    holder.style.display = 'contents';
    holder.addEventListener('context-request', (event) => {
      const request = event as ContextEvent<typeof retainContext>;
      if (request.context !== retainContext) return;
      request.stopPropagation();
      request.callback(scope);
    });
    this.#holders.push(holder);
    return holder;
  }
}
