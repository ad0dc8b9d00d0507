import { warmUp } from '../core/layers/warm-up.js';
import { OverlayToast } from '../elements/overlay-toast/overlay-toast.js';
import { register } from '../elements/register.js';

register('overlay-toast', OverlayToast);
void warmUp('overlay-toast');

export { OverlayToast };
export { toast } from '../elements/overlay-toast/toast.js';
