import { afterBubbling, pathOf, prevent, type Handlers } from '../../base/dom/listen.js';
import { rootOf } from '../../base/dom/tree.js';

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

function run(event: Event, button: HTMLElement, target: Element | null): void {
  const command = button.getAttribute('command')!;
  if (!event.defaultPrevented && OPENS.has(command))
    (target as Partial<Commandable> | null)?.runCommand?.(OPENS.get(command), button);
}

const hasCommandEvent = (): boolean => 'commandForElement' in HTMLButtonElement.prototype;

export const commandHandlers: Handlers = {
  command(event) {
    const { source, target } = event as CommandEvent;
    if (source && hasCommandEvent())
      afterBubbling(event, target!, () => run(event, source as HTMLElement, target as Element));
  },

  click(event) {
    const button = hasCommandEvent() ? undefined : buttonIn(event);
    const target = button && targetOf(button);
    if (!target || !('runCommand' in target)) return;
    afterBubbling(event, event.composedPath().at(-1)!, () => {
      run(event, button, target);
      // A browser that knows the attribute would not submit the button's form.
      prevent(event);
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
