import { OverlayChips } from '../elements/overlay-chips/overlay-chips.js';
import { register } from '../elements/register.js';

register('overlay-chips', OverlayChips);

export { OverlayChips };
