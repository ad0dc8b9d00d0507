import { inherited, pageDefault } from '../../core/settings/defaults.js';
import type { Kind } from '../../core/settings/kinds.js';

const MODIFIERS = ['alt', 'ctrl', 'meta', 'shift'] as const;

function partsOf(hotkey: string): string[] {
  return hotkey
    .toLowerCase()
    .replace('control', 'ctrl')
    .split('+')
    .map((part) => part.trim());
}

export const hotkey: Kind<string> = {
  expects: 'a key such as F6 or Alt+T, or none',
  parse(raw) {
    const parts = partsOf(String(raw));
    const isValid =
      /^\S+$/.test(parts.pop()!) && parts.every((part) => MODIFIERS.some((name) => name === part));
    return isValid ? String(raw).trim() : undefined;
  },
};

export function toastHotkey(toast: Element): string {
  return inherited(toast, 'toastHotkey') ?? pageDefault('toastHotkey') ?? 'F6';
}

export function isHotkey(event: KeyboardEvent, wanted: string): boolean {
  const parts = partsOf(wanted);
  const key = parts.pop();
  // On a Mac, Alt turns a letter into another sign.
  const isKey = [event.key, event.altKey ? event.code.replace(/^(Key|Digit)/, '') : ''].some(
    (name) => name?.toLowerCase() === key,
  );
  return isKey && MODIFIERS.every((name) => event[`${name}Key`] === parts.includes(name));
}
