import { OverlaySheet } from '../elements/overlay-sheet/overlay-sheet.js';
import { register } from '../elements/register.js';

register('overlay-sheet', OverlaySheet);

export { OverlaySheet };
