const MENU = '<overlay-menu slot="SLOT"><overlay-menu-item href="#">One</overlay-menu-item></overlay-menu>';
export const menuIn = (slot) => MENU.replace('SLOT', slot);
export const ELEMENTS = {
  'smart-overlay-menu': `<smart-overlay-menu><p>Lift</p>${menuIn('bottom')}</smart-overlay-menu>`,
  'anchor-tooltip':
    '<anchor-tooltip message="Tip" arrow><button aria-describedby="x">Tip</button></anchor-tooltip>',
  'anchor-popover': `<anchor-popover backdrop="spotlight"><button>Pop</button><template slot="content">Hi</template></anchor-popover>`,
  'anchor-overlay': `<anchor-overlay><input><overlay-listbox slot="content"><overlay-option>A</overlay-option></overlay-listbox></anchor-overlay>`,
  'anchor-mention': `<anchor-mention><input><overlay-listbox slot="content"><overlay-option>A</overlay-option></overlay-listbox></anchor-mention>`,
  'overlay-listbox': `<anchor-popover><input><overlay-listbox slot="content" name="a" required><overlay-option>A</overlay-option></overlay-listbox></anchor-popover>`,
  'anchor-context-menu': `<anchor-context-menu><p>Region</p>${menuIn('content')}</anchor-context-menu>`,
  'overlay-menubar': `<overlay-menubar><overlay-menu-item>Bar${menuIn('submenu')}</overlay-menu-item></overlay-menubar>`,
  'overlay-dialog': '<overlay-dialog heading="Dialog">Hi</overlay-dialog>',
  'overlay-toast': '<overlay-toast variant="loading">Hi</overlay-toast>',
  'overlay-host': '<overlay-host><overlay-entry><template>Hi</template></overlay-entry></overlay-host>',
};
