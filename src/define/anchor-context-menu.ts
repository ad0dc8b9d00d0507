import { AnchorContextMenu } from '../elements/anchor-context-menu/anchor-context-menu.js';
import { register } from '../elements/register.js';

register('anchor-context-menu', AnchorContextMenu);

export { AnchorContextMenu };
