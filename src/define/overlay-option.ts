import { OverlayOption } from '../elements/overlay-option/overlay-option.js';
import { register } from '../elements/register.js';

register('overlay-option', OverlayOption);

export { OverlayOption };
