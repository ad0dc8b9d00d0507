import { rehearse } from '../core/layers/warm-up.js';
import { OverlayToast } from '../elements/overlay-toast/overlay-toast.js';
import { rehearseToast } from '../elements/overlay-toast/toast.js';
import { register } from '../elements/register.js';

register('overlay-toast', OverlayToast);
void rehearse(rehearseToast);

export { OverlayToast };
export { toast } from '../elements/overlay-toast/toast.js';
