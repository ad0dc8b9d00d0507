import { AnchorMention } from '../elements/anchor-mention/anchor-mention.js';
import { register } from '../elements/register.js';

register('anchor-mention', AnchorMention);

export { AnchorMention };
