import { SmartOverlayMenu } from '../elements/smart-overlay-menu/smart-overlay-menu.js';
import { register } from '../elements/register.js';

register('smart-overlay-menu', SmartOverlayMenu);

export { SmartOverlayMenu };
