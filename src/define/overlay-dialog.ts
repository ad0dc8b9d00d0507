import { OverlayDialog } from '../elements/overlay-dialog/overlay-dialog.js';
import { register } from '../elements/register.js';

register('overlay-dialog', OverlayDialog);

export { OverlayDialog };
export { dialog } from '../elements/overlay-dialog/dialog.js';
