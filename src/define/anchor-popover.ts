import { AnchorPopover } from '../elements/anchor-popover/anchor-popover.js';
import { register } from '../elements/register.js';

register('anchor-popover', AnchorPopover);

export { AnchorPopover };
