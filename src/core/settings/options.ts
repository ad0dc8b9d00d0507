/** Refuses options that are no object, and warns of names that would otherwise be ignored in silence. */
export function checkOptions(caller: string, options: unknown, names: string): void {
  if (typeof options !== 'object' || !options) {
    throw new TypeError(`${caller} expected an object with any of ${names}, not ${String(options)}.`);
  }
  for (const name of Object.keys(options)) {
    if (!names.split(', ').includes(name))
      console.warn(`${caller} has no option "${name}": expected ${names}.`);
  }
}

export function checkSignal(caller: string, signal: AbortSignal | undefined): void {
  if (signal != null && typeof signal.aborted !== 'boolean') {
    throw new TypeError(`${caller} signal must be an AbortSignal, such as controller.signal.`);
  }
}
