import './define/overlay-host.js';
import './define/overlay-entry.js';
import './define/overlay-menu-item.js';
import './define/overlay-group.js';
import './define/overlay-menu.js';
import './define/overlay-menubar.js';
import './define/overlay-option.js';
import './define/overlay-listbox.js';
import './define/anchor-overlay.js';
import './define/anchor-popover.js';
import './define/anchor-tooltip.js';
import './define/anchor-context-menu.js';
import './define/anchor-mention.js';
import './define/smart-overlay-menu.js';
import './define/overlay-dialog.js';
import './define/overlay-sheet.js';
import './define/overlay-toast.js';

export * from './classes.js';
