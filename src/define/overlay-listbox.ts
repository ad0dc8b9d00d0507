import './overlay-group.js';
import './overlay-option.js';
import { OverlayListbox } from '../elements/overlay-listbox/overlay-listbox.js';
import { register } from '../elements/register.js';

register('overlay-listbox', OverlayListbox);

export { OverlayListbox };
