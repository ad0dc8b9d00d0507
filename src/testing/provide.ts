import { setAttributes } from '../base/dom/attributes.js';

/** Gives `target` these members, accessors too, in place of any that it has. */
export function replace(target: object, members: object): void {
  Object.defineProperties(target, Object.getOwnPropertyDescriptors(members));
}

/** The same, for those that it lacks. */
export function provide(target: object, members: object): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    if (!(name in target) || (target === globalThis && Reflect.get(target, name) == null)) {
      Object.defineProperty(target, name, descriptor);
    }
  }
}

/** Properties that mirror attributes, where they are missing. */
export function provideReflected(prototype: object, attributes: Record<string, string>): void {
  for (const [name, attribute] of Object.entries(attributes)) {
    provide(prototype, {
      get [name](): string | null {
        return (this as unknown as Element).getAttribute(attribute);
      },
      set [name](value: string | null) {
        setAttributes(this as unknown as Element, { [attribute]: value });
      },
    });
  }
}
