import { delegatedPath } from '../../base/dom/delegation.js';
import { isEditable } from '../../base/dom/focusable.js';
import { afterDispatch } from '../../base/dom/listen.js';
import { closest } from '../../base/dom/tree.js';
import type { Layer } from '../layers/layer.js';
import type { Intent, TriggerName } from '../layers/opening.js';
import type { View } from '../layers/view.js';
import type { Gesture } from './gesture.js';

/** Which item of a list is active when it opens. */
export type StartAt = 'first' | 'last' | 'none';

// What triggers tell a view beyond what its layer needs to know.
declare module '../layers/opening.js' {
  interface Intent {
    /** The finger or button, if it is still down. */
    held?: Gesture;
    /** For a list: the item to start on. */
    startAt?: StartAt;
    /** For a list: the letter, Home or End that opened it. */
    typed?: KeyboardEvent;
  }
}

export interface TriggerSettings extends HTMLElement {
  readonly trigger: string;
  readonly disabled: boolean;
  readonly selector?: string;
  readonly ignore?: string;
  readonly showDelay?: number;
  readonly hideDelay?: number;
  readonly pressDelay?: number;
}

/** An overlay as triggers see it. */
export interface TriggerTarget {
  readonly host: TriggerSettings;
  readonly layer: Layer;
  /** The anchor, when no selector picks one. */
  readonly anchor: Element | undefined;
  /** Whether it is a tooltip, which never stands in the way of another overlay. */
  readonly isHint: boolean;
  readonly openLayer: Layer | undefined;
  readonly holdsByTouchOnly: boolean;
  readonly view: TriggeredView;
  /** Whether `field` is the whole of `anchor`, and not just something in it. */
  standsFor(field: Element, anchor: Element): boolean;
}

/** A view that people can ask for. */
export interface TriggeredView extends View {
  request(intent: Intent): void;
  /** Neither the pointer nor focus holds it open any more. */
  release?(): void;
  /** The finger or button that opened it by holding has gone. */
  holdEnded?(): void;
  /** A hold has begun. `signal` aborts when it ends, either way. */
  pressing?(match: Match, signal: AbortSignal): void;
}

export interface Match {
  target: TriggerTarget;
  anchor: Element;
  source: Element;
}

const targets = new WeakMap<Element, TriggerTarget[]>();

/** Lets input inside `scope` reach `target`. */
export function addTarget(scope: Element, target: TriggerTarget): void {
  targets.set(scope, (targets.get(scope) ?? []).concat(target));
}

export function removeTarget(scope: Element, target: TriggerTarget): void {
  targets.set(scope, targets.get(scope)?.filter((other) => other !== target) ?? []);
}

/** Inside a delegated handler: the enabled overlays that the event concerns, innermost first. */
export function matches(trigger?: TriggerName): Match[] {
  const path = delegatedPath();
  return path.flatMap((scope, depth) =>
    (targets.get(scope) ?? []).flatMap((target) => {
      const { selector, disabled, trigger: triggers } = target.host;
      if (disabled || (trigger && !triggers.includes(trigger))) return [];
      const inScope = path.slice(0, depth).filter((node) => scope.contains(node) || !selector);
      const anchor = selector ? inScope.find((node) => node.matches(selector)) : target.anchor;
      const reached = path.indexOf(anchor!);
      // What floats above an anchor is no part of it, though the DOM nests it there; nor is a lifted child.
      const end = selector ? reached : Math.max(reached, path.indexOf(target.host));
      if (
        reached < 0 ||
        path
          .slice(0, end)
          .some((node) => node !== anchor && node.matches(':is([popover],dialog[open]):not(dialog.closing)'))
      )
        return [];
      // A match in the overlay's own content is no anchor of it.
      if (selector && path.includes(target.openLayer?.view.surface as Element)) return [];
      const source = path.find((node) => scope.contains(node))!;
      return { target, anchor: anchor!, source };
    }),
  );
}

/** Asks for an overlay once the page has heard `event`, unless the page has opened or closed it in answer. */
export function requestAfter(event: Event, match: Match, intent: Omit<Intent, keyof Match>): void {
  const { layer, view } = match.target;
  const { isOpen } = layer;
  afterDispatch(event, () => {
    if (layer.isOpen === isOpen) view.request({ ...match, ...intent });
  });
}

/** A text field keeps the browser's menu, with Paste, unless it is itself the anchor of a menu. */
export function isLeftToField({ target, anchor }: Match): boolean {
  const [pressed] = delegatedPath();
  if (!isEditable(pressed)) return false;
  const field = closest(pressed, (element) => !element.parentElement?.isContentEditable)!;
  return target.isHint || !target.standsFor(field, anchor);
}

/** Whether a press is on something that the overlay's `ignore` names. */
export function isIgnored({ target: { host }, anchor }: Match): boolean {
  const path = delegatedPath();
  return (
    !!host.ignore && path.slice(0, path.indexOf(anchor) + 1).some((element) => element.matches(host.ignore!))
  );
}
