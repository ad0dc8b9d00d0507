import './overlay-menu.js';
import { OverlayMenubar } from '../elements/overlay-menubar/overlay-menubar.js';
import { register } from '../elements/register.js';

register('overlay-menubar', OverlayMenubar);

export { OverlayMenubar };
