const QUICK = ['base', 'core', 'views', 'package'];

/** The slowest first, so that two lanes end together. */
const SLOW = ['toughness', 'pixels', 'react', 'site', 'stacks', 'frameworks', 'unit'];

/** In the quick folders, files that play many cases on every kind of overlay or page. */
const SLOW_FILES = [
  ...['containment', 'focus', 'nested', 'options', 'state', 'tab-order'].map((name) => `core/layers/${name}`),
  'core/lists/phone-menus',
  'core/triggers/gestures',
  ...['guest', 'host-page', 'layout'].map((name) => `views/lift/${name}`),
  ...['non-modal', 'presentation'].map((name) => `views/sheet/${name}`),
  ...['docs', 'start'].map((name) => `package/${name}`),
];

export const FOLDERS = [...SLOW, ...QUICK].map((name) => `test/${name}`);

/** Whether only `--all` runs a file, which keeps `npm test` under four minutes on two cores. */
export const isLong = (path) =>
  SLOW.some((name) => path.startsWith(`test/${name}/`)) ||
  SLOW_FILES.some((name) => path.startsWith(`test/${name}.`));
