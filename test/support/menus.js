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
