const menu = (slot) => `<overlay-menu slot="${slot}"><overlay-group label="Actions">
  <overlay-menu-item value="reply">Reply</overlay-menu-item>
  <overlay-menu-item>Share<overlay-menu slot="submenu"><overlay-menu-item value="mail">Mail</overlay-menu-item></overlay-menu></overlay-menu-item>
  </overlay-group></overlay-menu>`;

/** Each has something that says "Open" to open it from. */
export const MENUS = {
  'a wrapped long-press menu': `<smart-overlay-menu><p>Open</p>${menu('bottom')}</smart-overlay-menu>`,
  'a long-press menu for a list': `<ul id="list"><li>Open</li></ul><smart-overlay-menu for="list" selector="li">${menu('bottom')}</smart-overlay-menu>`,
  'a long-press menu at the pointer': `<smart-overlay-menu presentation="menu"><p>Open</p>${menu('bottom')}</smart-overlay-menu>`,
  'a context menu': `<anchor-context-menu><p>Open</p>${menu('content')}</anchor-context-menu>`,
  'a popover': `<anchor-popover><button>Open</button>${menu('content')}</anchor-popover>`,
  'a raw overlay': `<anchor-overlay><button>Open</button><template slot="content">${menu('')}</template></anchor-overlay>`,
  'a menubar': `<overlay-menubar><overlay-menu-item><span>Open</span>${menu('submenu')}</overlay-menu-item></overlay-menubar>`,
  'a sheet': `<button commandfor="it" command="--show">Open</button><overlay-sheet id="it" snap-points="0.5 1">${menu('')}</overlay-sheet>`,
  'a dialog': `<button commandfor="it" command="--show">Open</button><overlay-dialog id="it">${menu('')}</overlay-dialog>`,
};

export const TOOLTIP =
  '<anchor-tooltip><button>Save</button><span slot="content">Saves it</span></anchor-tooltip>';
export const COMBOBOX = `<anchor-popover><input aria-label="City"><overlay-listbox slot="content" filter>
  <overlay-option>Oslo</overlay-option><overlay-option>Rome</overlay-option></overlay-listbox></anchor-popover>`;
export const ENTRY = '<overlay-host><overlay-entry><template>Entry</template></overlay-entry></overlay-host>';
