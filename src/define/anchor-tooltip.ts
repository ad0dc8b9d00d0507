import { AnchorTooltip } from '../elements/anchor-tooltip/anchor-tooltip.js';
import { register } from '../elements/register.js';

register('anchor-tooltip', AnchorTooltip);

export { AnchorTooltip };
