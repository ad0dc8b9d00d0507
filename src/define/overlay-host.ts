import { OverlayHost } from '../elements/overlay-host/overlay-host.js';
import { register } from '../elements/register.js';

register('overlay-host', OverlayHost);

export { OverlayHost };
