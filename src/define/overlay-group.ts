import { OverlayGroup } from '../elements/overlay-group/overlay-group.js';
import { register } from '../elements/register.js';

register('overlay-group', OverlayGroup);

export { OverlayGroup };
