export type HapticKind = 'light' | 'medium' | 'heavy' | 'selection';

/** Plays haptic feedback. Give your own to `<overlay-host>` to reach a native engine. */
export interface HapticsDriver {
  play(kind: HapticKind): unknown;
}

const PULSE_MS: Record<HapticKind, number> = { selection: 5, light: 10, medium: 20, heavy: 35 };

/** The default driver, on `navigator.vibrate`. */
export const vibrationDriver: HapticsDriver = {
  play(kind: HapticKind): void {
    // Chromium logs an error for a vibration that comes before the first tap.
    if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(PULSE_MS[kind]);
  },
};
