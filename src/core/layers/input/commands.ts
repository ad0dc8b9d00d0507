import { afterDispatch, pathOf, prevent, type Handlers } from '../../../base/dom/listen.js';
import { descendants, rootOf } from '../../../base/dom/tree.js';
import { tidy } from '../../settings/kinds.js';

/** An overlay that a `<button commandfor>` can drive. */
export interface Commandable extends HTMLElement {
  runCommand(open: boolean | undefined, button: HTMLElement): void;
}

const OPENS = new Map([
  ['--show', true],
  ['--hide', false],
  ['--toggle', undefined],
]);

function targetOf(button: Element): Element | null {
  const { commandForElement } = button as Partial<HTMLButtonElement>;
  return commandForElement ?? rootOf(button).getElementById?.(button.getAttribute('commandfor')!);
}

function buttonIn(event: Event): HTMLElement | undefined {
  return pathOf(event).find(
    (element) => element.matches('button[command]') && OPENS.has(element.getAttribute('command')!),
  ) as HTMLElement | undefined;
}

export function commands(button: Element, host: Element): boolean {
  return targetOf(button) === host;
}

/** Whether an event is on a button that commands `host`. Such a press is no outside press, nor a trigger too. */
export function isOnCommandButton(event: Event, host: Element): boolean {
  const button = buttonIn(event);
  return !!button && commands(button, host);
}

function run(event: Event, command: string, button: HTMLElement, target: Element): void {
  if (!event.defaultPrevented && OPENS.has(command))
    (target as Partial<Commandable>).runCommand?.(OPENS.get(command), button);
}

const hasCommandEvent = (): boolean => 'commandForElement' in HTMLButtonElement.prototype;

export const commandHandlers: Handlers = {
  command(event) {
    const { command, source } = event as CommandEvent;
    const target = event.target as Element;
    if (!source || !hasCommandEvent()) return;
    // For a button in a shadow root, the source is that root's host.
    const button = [source, ...descendants(source)].find((element) => commands(element, target)) ?? source;
    afterDispatch(event, () => run(event, command, button as HTMLElement, target));
  },

  click(event) {
    const button = hasCommandEvent() ? undefined : (buttonIn(event) as HTMLButtonElement | undefined);
    const target = button && targetOf(button);
    if (!target || !('runCommand' in target)) return;
    // In a form, only `type="button"` gives its command, and one with no type does nothing at all.
    const type = button.form ? tidy(button.getAttribute('type')) : 'button';
    afterDispatch(event, () => {
      if (type === 'button') run(event, button.getAttribute('command')!, button, target);
      if (type !== 'submit' && type !== 'reset') prevent(event);
    });
  },
};

/** An overlay with a selector opens for the row that holds the button, and one with no anchor for the button itself. */
export function anchorForButton(
  host: HTMLElement & { anchor?: unknown; for?: string; selector?: string },
  button: HTMLElement,
): Element | undefined {
  if (!('anchor' in host)) return;
  if (host.selector) return button.closest(host.selector) ?? undefined;
  const hasOwn =
    host.for ||
    host.querySelector(':scope>:not([slot])') ||
    (host.anchor && !(host.anchor as Partial<Element>).matches?.('[command]'));
  return hasOwn ? undefined : button;
}
