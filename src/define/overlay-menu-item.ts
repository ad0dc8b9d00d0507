import { OverlayMenuItem } from '../elements/overlay-menu-item/overlay-menu-item.js';
import { register } from '../elements/register.js';

register('overlay-menu-item', OverlayMenuItem);

export { OverlayMenuItem };
