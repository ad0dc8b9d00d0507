/** Whether a key belongs to an input method. Safari sends the one that ends a composition after the end. */
export function isImeKey(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** WebKitGTK has no `key` for Shift+Tab. */
export function isTabKey(event: KeyboardEvent): boolean {
  return (event.key === 'Tab' || event.code === 'Tab') && !isImeKey(event);
}

/** Whether a key types a character. Ctrl with Alt is how Windows reports AltGr. */
export function isCharacterKey({ key, metaKey, ctrlKey, altKey }: KeyboardEvent): boolean {
  // Chromium's autofill sends a `keydown` with no key.
  return [...(key ?? '')].length === 1 && !metaKey && (!ctrlKey || altKey);
}

/** Whether a key asks for a context menu. */
export function isMenuKey({ key, shiftKey }: KeyboardEvent): boolean {
  return key === 'ContextMenu' || (key === 'F10' && shiftKey);
}
