import './overlay-host.js';
import { OverlayEntry } from '../elements/overlay-entry/overlay-entry.js';
import { register } from '../elements/register.js';

register('overlay-entry', OverlayEntry);

export { OverlayEntry };
