import type { Padding } from '../../base/dom/boxes.js';
import type { HapticKind } from '../../base/haptics/haptics.js';
import type { ViewHost } from '../../core/layers/layer.js';
import type { Align } from '../../core/positioning/align.js';

export type Haptic = HapticKind | 'none' | (() => unknown) | null;

export type Presentation = 'lift' | 'menu' | 'auto';

export interface LiftHost extends ViewHost {
  readonly trigger: string;
  readonly for?: string;
  readonly anchor?: Element | null;
  readonly selector?: string;
  readonly presentation: Presentation;
  readonly label?: string;
  readonly pressDelay: number;
  readonly pressScale: number;
  readonly pressDuration: number;
  readonly releaseDuration: number;
  readonly releaseCurve: string;
  readonly repositionDuration: number;
  readonly repositionCurve: string;
  readonly topCurve: string;
  readonly bottomCurve: string;
  readonly topAlign: Align;
  readonly bottomAlign: Align;
  readonly viewPadding: Padding;
  readonly scaleToFit: boolean;
  readonly haptic: Haptic;
}
