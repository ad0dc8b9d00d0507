import './overlay-group.js';
import './overlay-menu-item.js';
import { OverlayMenu } from '../elements/overlay-menu/overlay-menu.js';
import { register } from '../elements/register.js';

register('overlay-menu', OverlayMenu);

export { OverlayMenu };
