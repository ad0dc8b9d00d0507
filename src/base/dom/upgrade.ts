/** A property set before the element was defined hides the accessor of that name. This hands it over. */
export function adoptProperty<Host extends object>(element: Host, name: keyof Host): void {
  if (!Object.hasOwn(element, name)) return;
  const value = element[name];
  Reflect.deleteProperty(element, name);
  element[name] = value;
}
