export const item = (label, attributes = '', inside = '') =>
  `<overlay-menu-item id="${label.toLowerCase()}" ${attributes}>${label}${inside}</overlay-menu-item>`;

export const submenu = (...items) => `<overlay-menu slot="submenu">${items.join('')}</overlay-menu>`;

export const FILE_ITEMS = [
  item('Open'),
  item(
    'Share',
    '',
    submenu(item('Mail'), item('More', '', submenu(item('Print'), item('Fax'))), item('Notes'), item('Post')),
  ),
  item('Save'),
  '<hr>',
  item('Sync', 'disabled'),
  item('Remove', 'variant="danger" value="trash"'),
].join('');

/** One of each overlay that takes focus, with the id `overlay`. Its opener is `opener`; `content` goes inside. */
export const OVERLAYS = {
  'a popover': (content) =>
    `<anchor-popover id="overlay"><button id="opener" type="button">Open</button><div slot="content">${content}</div></anchor-popover>`,
  'a modal popover': (content) =>
    `<anchor-popover id="overlay" modal backdrop="dim"><button id="opener" type="button">Open</button><div slot="content">${content}</div></anchor-popover>`,
  'a long-press menu': (content) =>
    `<smart-overlay-menu id="overlay" trigger="click" press-duration="0" bottom-curve="ease"><button id="opener" type="button">Open</button><div slot="bottom">${content}</div></smart-overlay-menu>`,
  'a dialog': (content) =>
    `<button id="opener" type="button" onclick="this.nextSibling.show()">Open</button><overlay-dialog id="overlay" heading="Title">${content}</overlay-dialog>`,
  'a sheet': (content) =>
    `<button id="opener" type="button" onclick="this.nextSibling.show()">Open</button><overlay-sheet id="overlay" heading="Title">${content}</overlay-sheet>`,
};

export const menu = (...items) => `<overlay-menu id="menu">${items.join('')}</overlay-menu>`;
