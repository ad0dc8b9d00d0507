import { warmUp } from '../core/layers/warm-up.js';
import { OverlayDialog } from '../elements/overlay-dialog/overlay-dialog.js';
import { register } from '../elements/register.js';

register('overlay-dialog', OverlayDialog);
void warmUp('overlay-dialog');

export { OverlayDialog };
export { dialog } from '../elements/overlay-dialog/dialog.js';
