import { AnchorOverlay } from '../elements/anchor-overlay/anchor-overlay.js';
import { register } from '../elements/register.js';

register('anchor-overlay', AnchorOverlay);

export { AnchorOverlay };
