import type { ReactiveElement } from 'lit';
import { setAttributes } from '../../base/dom/attributes.js';
import { inherited, type Defaults } from './defaults.js';
import { flag, tidy, type Kind } from './kinds.js';

const VALUES = Symbol();

type Holder = ReactiveElement & { [VALUES]?: Record<string, unknown> };

interface SettingOptions<T> {
  /** What reading the property gives for its value. */
  read?(value: T, element: never): unknown;
  /** Whether `<overlay-host>` has a default for it, or that default's name. */
  inherits?: true | keyof Defaults;
  reflect?: boolean;
  attribute?: false;
}

export function warn(element: Element, attribute: string, value: unknown, problem: string): void {
  console.warn(`<${element.localName}> ${attribute}="${String(value)}": ${problem}.`, element);
}

/** What a setting was last set to, if anything. */
export function givenValue<Host, Name extends keyof Host & string>(
  element: Host,
  name: Name,
): Host[Name] | undefined {
  return (element as Holder)[VALUES]?.[name] as Host[Name] | undefined;
}

/** CSS such as `[open]` would match `open="false"`. */
function dropFalse(element: Holder, attribute: string, name: string): void {
  queueMicrotask(() => {
    if (tidy(element.getAttribute(attribute)) !== 'false') return;
    setAttributes(element, { [attribute]: element[VALUES]![name] ? '' : null });
  });
}

/**
 * A reactive property with a kebab-case attribute, both read by `kind`. The default lives on the class, so a
 * setting that nobody sets costs an element nothing. An `inherits` setting asks `<overlay-host>` first.
 */
export function setting<T>(
  kind: Kind<T>,
  fallback?: T | ((element: Element) => T),
  options: SettingOptions<T> = {},
) {
  return (prototype: ReactiveElement, name: string): void => {
    const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
    (prototype.constructor as typeof ReactiveElement).createProperty(name, {
      attribute: options.attribute ?? attribute,
      ...(kind === flag && {
        converter: {
          fromAttribute: (value: string | null) => value ?? false,
          toAttribute: (value: unknown) => (value ? '' : null),
        },
      }),
      // A removed attribute means the default, where `null` would mean something else.
      ...(kind.nullable && { converter: (value: string | null) => value ?? undefined }),
      reflect: options.reflect,
      noAccessor: true,
    });
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Holder): unknown {
        let value = this[VALUES]?.[name];
        if (value === undefined) {
          // Lit reads every property before the first update, and asking the host costs an event.
          if (options.inherits && this.hasUpdated)
            value = inherited(this, options.inherits === true ? (name as keyof Defaults) : options.inherits);
          value ??= fallback instanceof Function ? fallback(this) : fallback;
        }
        return options.read ? options.read(value as T, this as never) : value;
      },
      set(this: Holder, raw: unknown): void {
        const values = (this[VALUES] ??= {});
        const old = values[name] ?? fallback;
        values[name] = raw === null && kind.nullable ? null : raw == null ? undefined : kind.parse(raw);
        if (raw != null && values[name] === undefined) {
          warn(this, attribute, raw, `expected ${kind.expects}; using the default`);
        }
        if (options.reflect && typeof raw === 'string' && !values[name]) dropFalse(this, attribute, name);
        this.requestUpdate(name, old);
      },
    });
  };
}
