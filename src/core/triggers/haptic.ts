import { attempt } from '../../base/dom/listen.js';
import { vibrationDriver, type HapticKind } from '../../base/haptics/haptics.js';
import { inherited } from '../settings/defaults.js';

/** Plays feedback through the driver of the nearest `<overlay-host>`, or the default one. */
export function playHaptic(element: Element, kind: HapticKind): void {
  const driver = inherited(element, 'haptics');
  attempt(() => (driver === undefined ? vibrationDriver : driver)?.play(kind));
}
