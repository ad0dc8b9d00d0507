import { render } from 'lit/html.js';
import { create, setAttributes } from '../../base/dom/attributes.js';
import { attempt, listen } from '../../base/dom/listen.js';
import { isSupported } from '../../base/platform/browser.js';
import { asNode, type Content } from '../../core/content/built-content.js';
import type { OverlayReason } from '../../core/layers/events.js';
import { inherited, pageDefault, pageScope } from '../../core/settings/defaults.js';
import { tidy } from '../../core/settings/kinds.js';
import { checkOptions, checkSignal } from '../../core/settings/options.js';
import { actionButton } from '../../core/style/buttons.js';
import { cornerOf, POSITIONS, type ToastPosition } from '../../views/toast/columns.js';
import { hasRegion, region } from '../../views/toast/region.js';
import type { ToastVariant } from '../../views/toast/view.js';
import { register } from '../register.js';
import { OverlayToast } from './overlay-toast.js';

export interface ToastOptions {
  variant?: ToastVariant;
  heading?: string;
  /** Milliseconds. 0 or `Infinity` keeps it until it is dismissed. */
  duration?: number;
  position?: ToastPosition;
  /** A button. The toast closes after `onClick`, unless that prevents the event's default. */
  action?: { label: string; onClick?(event: MouseEvent): unknown };
  /** A later toast with the same id updates this one. */
  id?: string | number;
  /** A class on this toast's element, for `--overlay-*` properties and `::part`. */
  className?: string;
  /** In place of the variant's icon. A string is text, such as an emoji. */
  icon?: Content;
  /** Leaves out the card, for a message that brings its own look. */
  plain?: boolean;
  /** Aborting it dismisses the toast. */
  signal?: AbortSignal;
}

export interface ToastHandle {
  /** Changes the message, the options or both, and restarts the timer. */
  update(message: Content | (ToastOptions & { message?: Content }), options?: ToastOptions): void;
  dismiss(): void;
  /** Resolves to the reason once it has gone. */
  readonly closed: Promise<OverlayReason>;
}

type Outcome<T> = Content | ((value: T) => Content);

const VISIBLE_LIMIT = 3;
const QUEUE_LIMIT = 100;

/** Every toast that shows or waits, oldest first. */
const queue: QueuedToast[] = [];

function isContent(value: unknown): value is Content {
  return typeof value !== 'object' || value instanceof Node || (!!value && '_$litType$' in value);
}

/** A toast from when it is asked for. It has an element only while it shows. */
class QueuedToast implements ToastHandle {
  options: ToastOptions = {};
  element?: OverlayToast;
  #message: Content = '';
  #corner?: string;
  #icon?: HTMLElement;
  #button?: HTMLElement;
  #label?: string;
  /** Ends the wait for its `signal`. */
  #waiting?: AbortController;
  #resolve!: (reason: OverlayReason) => void;
  readonly closed = new Promise<OverlayReason>((resolve) => (this.#resolve = resolve));

  readonly update: ToastHandle['update'] = (message, options) => {
    const change = isContent(message) || message instanceof Error ? { message } : { ...message };
    const { message: content = this.#message, ...rest } = { ...change, ...options } as ToastOptions & {
      message?: Content;
    };
    checkSignal('toast()', rest.signal);
    this.#message = content instanceof Error ? content.message : content;
    this.options = { ...this.options, ...rest };
    this.#corner = undefined;
    if (this.element?.open) this.#configure(this.element);
    if (queue.includes(this)) this.followSignal();
  };

  readonly dismiss = (): void => {
    if (this.element) void this.element.hide();
    else this.end('api');
  };

  get position(): ToastPosition {
    const wanted = POSITIONS.find((name) => name === tidy(this.options.position));
    return wanted ?? (pageDefault('toastPosition') as ToastPosition | undefined) ?? 'bottom-end';
  }

  /** The same for each name of one corner. */
  get corner(): string {
    return (this.#corner ??= cornerOf(this.position, pageScope()).join());
  }

  get isLeaving(): boolean {
    return this.element?.open === false;
  }

  followSignal(): void {
    const { signal } = this.options;
    const abort = (): void => (this.element ? this.element.layer.forceHide('api') : this.end('api'));
    this.#waiting?.abort();
    if (signal?.aborted) abort();
    else listen(signal, { abort }, (this.#waiting = new AbortController()).signal);
  }

  show(): void {
    const element = (this.element = document.createElement('overlay-toast'));
    this.#configure(element);
    element.addEventListener('overlay-hidden', ({ reason }) => this.end(reason));
    region().append(element);
    void element.show();
    // The page has cancelled its `overlay-show`.
    if (element.layer.state === 'closed') this.end('api');
    else this.followSignal();
  }

  end(reason: OverlayReason): void {
    if (!queue.includes(this)) return;
    queue.splice(queue.indexOf(this), 1);
    this.#waiting?.abort();
    this.#resolve(reason);
    if (!this.element) return;
    this.element.remove();
    [...queue].forEach(showIfRoom);
  }

  #configure(element: OverlayToast): void {
    const { variant, heading, action, className, icon, plain } = this.options;
    // Resolved here, since a modal takes the toast out of its host.
    const { position = this.position, duration = pageDefault('toastDuration') } = this.options;
    const message = this.#message;
    Object.assign(element, { variant, heading, duration, position, plain, builder: () => message });
    setAttributes(element, { class: className || null });
    if (icon) render(asNode(icon), element.appendChild((this.#icon ??= create('span', { slot: 'icon' }))));
    else this.#icon?.remove();
    // The same button stays, since it may be pressed or have focus.
    if (!action) return this.#button?.remove();
    const button = (this.#button ??= this.#createButton(element));
    // WebKit sends no click if the text that was pressed is replaced.
    if (action.label !== this.#label) button.textContent = this.#label = action.label;
    if (!button.parentNode) element.append(button);
  }

  #createButton(element: OverlayToast): HTMLElement {
    const button = actionButton('');
    button.addEventListener('click', (event) => {
      attempt(() => this.options.action?.onClick?.(event));
      if (!event.defaultPrevented) void element.layer.hide('select');
    });
    return button;
  }
}

function showIfRoom(queued: QueuedToast): void {
  if (queued.element || !queue.includes(queued)) return;
  const rivals = queue.filter((other) => other.element && other.corner === queued.corner);
  if (
    rivals[0] &&
    rivals.length >=
      (inherited(rivals[0].element!, 'toastLimit') ?? pageDefault('toastLimit') ?? VISIBLE_LIMIT)
  )
    return;
  queued.show();
}

function enqueue(queued: QueuedToast): void {
  queue.push(queued);
  if (!isSupported()) return queued.end('removed');
  queued.followSignal();
  showIfRoom(queued);
  const waiting = queue.filter(({ element }) => !element);
  if (waiting.length > QUEUE_LIMIT) waiting[0]!.end('replaced');
}

/** Shows a message, or queues it if too many are showing. Strings are always text. */
export function toast(message: Content, options: ToastOptions = {}): ToastHandle {
  checkOptions(
    'toast()',
    options,
    'variant, heading, duration, position, action, id, className, icon, plain, signal',
  );
  const { id, action } = options;
  if (message === undefined) throw new TypeError('toast() needs a message.');
  if (!isContent(message) && !((message as unknown) instanceof Error)) {
    throw new TypeError(
      'toast() takes a message first, as a string, a node or a Lit template, and then options.',
    );
  }
  if (action && !action.label) throw new TypeError('toast() action needs a label.');
  register('overlay-toast', OverlayToast);
  const known =
    id === undefined ? undefined : queue.find((queued) => queued.options.id === id && !queued.isLeaving);
  const queued = known ?? new QueuedToast();
  // New words for a toast that was loading mean that the wait is over.
  queued.update(message, queued.options.variant === 'loading' ? { variant: undefined, ...options } : options);
  if (!known) enqueue(queued);
  return queued;
}

/** @internal For the warm-up. With toasts on the page already, there is nothing to warm. */
export function rehearseToast(): OverlayToast | undefined {
  return hasRegion() ? undefined : (toast('A') as QueuedToast).element;
}

/** Shows `loading` until the promise settles, then `success` or `error`. */
toast.promise = <T>(
  promise: PromiseLike<T> | (() => PromiseLike<T>),
  messages: { loading: Content; success?: Outcome<T>; error?: Outcome<unknown> },
  options: ToastOptions = {},
): ToastHandle => {
  checkOptions('toast.promise()', messages, 'loading, success, error');
  const handle = toast(messages.loading, { ...options, variant: 'loading' });
  const finish = <V>(variant: ToastVariant, outcome: Outcome<V> | undefined, value: V): void => {
    const message = typeof outcome === 'function' ? attempt(() => outcome(value)) : outcome;
    if (message === undefined) handle.dismiss();
    else handle.update(message, { variant });
  };
  void (async () => (typeof promise === 'function' ? promise() : promise))().then(
    (value) => finish('success', messages.success, value),
    (error: unknown) =>
      finish('error', messages.error ?? ((cause) => `${(cause as Error)?.message ?? cause}`), error),
  );
  return handle;
};

/** Dismisses the toast with this id or handle, or with neither, every toast. */
toast.dismiss = (id?: string | number | ToastHandle): void => {
  for (const queued of queue.toReversed())
    if (id === undefined || id === queued || id === queued.options.id) queued.dismiss();
};
