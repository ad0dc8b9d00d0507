/** What a toast inherits of its look. */
const INHERITED = [
  ...'background color font accent accent-text danger border-color border-width shadow radius padding max-width'
    .split(' ')
    .map((name) => `--overlay-${name}`),
  'color-scheme',
  'direction',
];

/** Has `element`, which has moved into a modal, inherit the theme of its `home` and not that modal's. */
export function keepLook(element: HTMLElement, home: Element | undefined): void {
  for (const name of INHERITED) element.style.removeProperty(name);
  if (!home) return;
  const [here, there] = [getComputedStyle(element), getComputedStyle(home)];
  const differing = INHERITED.filter((name) => here.getPropertyValue(name) !== there.getPropertyValue(name));
  for (const name of differing) element.style.setProperty(name, there.getPropertyValue(name) || 'initial');
}
