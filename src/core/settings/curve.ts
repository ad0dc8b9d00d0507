import { curveOf } from '../../base/motion/curves.js';
import { tidy, type Kind } from './kinds.js';

export const curve: Kind<string> = {
  expects:
    'a CSS easing, spring(stiffness, damping, mass), gentle, quick, bouncy, slow, ease-in-out-back, elastic-out or bounce-out',
  parse(raw) {
    try {
      new KeyframeEffect(null, null, { easing: curveOf(tidy(raw))?.easing ?? '' });
      return tidy(raw);
    } catch {
      return undefined;
    }
  },
};
