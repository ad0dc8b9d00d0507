import type { ViewHost } from '../../core/layers/layer.js';
import type { PlaceOptions } from '../../core/positioning/place.js';
import type { VirtualAnchor } from '../../core/positioning/reference.js';

export type AnimationName = 'fade' | 'scale' | 'slide' | 'none';
export type ArrowStyle = 'none' | 'sharp' | 'rounded';
export type BackdropStyle = 'none' | 'dim' | 'blur' | 'spotlight';

/** All that decides how an anchored surface stands and moves. */
export interface AnchoredSettings extends PlaceOptions {
  animation: AnimationName;
  animationDuration: number;
  animationCurve: string;
  arrow?: ArrowStyle;
  arrowPosition?: number;
  backdrop?: BackdropStyle;
  duration?: number;
  modal?: boolean;
  nonInteractive?: boolean;
  scrollBehavior?: 'follow' | 'close';
}

/** Where an anchored view learns of its anchor. */
export interface AnchorSource {
  readonly anchor: Element | undefined;
  controlOf(anchor: Element | undefined): HTMLElement | undefined;
  update?(anchor?: Element): void;
}

export interface AnchoredHost extends ViewHost {
  readonly anchor?: Element | VirtualAnchor | null;
  readonly for?: string;
  readonly selector?: string;
  readonly trigger?: string;
}
