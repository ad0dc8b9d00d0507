// Lists what the built package offers, one line per promise. `npm run promise` adds the list to
// released-api.txt, which is done at each release.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { launchChromium } from '../../scripts/browsers.mjs';
import { elementsOf, readManifest } from '../../scripts/elements.mjs';
import { root } from '../../scripts/run.mjs';

const RELEASED = join(import.meta.dirname, 'released-api.txt');
const SCRIPT = join(root, 'dist/cdn/smart-overlay-elements.js');

/** What makes an element show all of its slots and parts. */
const SHOWING = { textContent: 'A', message: 'A', backdrop: 'dim' };

export const releasedApi = () => readFileSync(RELEASED, 'utf8').trim().split('\n');

/** Each import path that resolves, with its exported values and types, and their members. */
function importPaths(tags) {
  const paths = ['', '/classes.js', ...tags.map((tag) => `/${tag}.js`)];
  const assets = [
    ...['cloak.css', 'testing.js', 'react.js', 'dist/cdn/auto.js', 'custom-elements.json', 'package.json'],
    ...['react', 'svelte', 'vue'].map((name) => `types/${name}`),
    ...['js', 'mjs'].map((ending) => `dist/cdn/smart-overlay-elements.${ending}`),
  ];
  const fileOf = (path) => {
    const url = new URL(import.meta.resolve(`smart-overlay-elements${path}`));
    readFileSync(url);
    return ts.resolveModuleName(
      `smart-overlay-elements${path}`,
      import.meta.filename,
      options,
      ts.sys,
      undefined,
      undefined,
      ts.ModuleKind.ESNext,
    ).resolvedModule?.resolvedFileName;
  };
  const options = { module: ts.ModuleKind.NodeNext, strict: true };
  const program = ts.createProgram(paths.map(fileOf), options);
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations }) =>
    declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'));
  const membersOf = (symbol) => {
    const target = checker.getAliasedSymbol(symbol);
    const isType = target.flags & ts.SymbolFlags.Type;
    const type = isType ? checker.getDeclaredTypeOfSymbol(target) : checker.getTypeOfSymbol(target);
    if (type.isUnion())
      return type.types.filter((one) => one.isStringLiteral()).map(({ value }) => `'${value}'`);
    const statics =
      target.flags & ts.SymbolFlags.Class ? checker.getTypeOfSymbol(target).getProperties() : [];
    const isPublic = (member) =>
      isOurs(member) &&
      !/^(#|__#|styles$|(dis)?connectedCallback$)/.test(member.name) &&
      !(ts.getCombinedModifierFlags(member.declarations[0]) & ts.ModifierFlags.Protected);
    return [...type.getProperties(), ...statics].filter(isPublic).map(({ name }) => name);
  };
  const exportsOf = (path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(path))));
  return [
    ...assets.map((path) => (fileOf(`/${path}`), `import /${path}`)),
    ...paths.flatMap((path) => exportsOf(path).map(({ name }) => `import ${path || '/'} export ${name}`)),
    ...exportsOf('')
      .filter(({ name }) => !tags.includes(name.replace(/\B[A-Z]/g, '-$&').toLowerCase()))
      .flatMap((symbol) => membersOf(symbol).map((member) => `export ${symbol.name} has ${member}`)),
  ];
}

/** In the page: what an element really has of what the manifest says. */
async function inspect({ tagName, members = [], events = [], slots = [], cssParts = [] }, showing) {
  const element = document.body.appendChild(document.createElement(tagName));
  await element.updateComplete;
  const lines = ['is defined', ...element.constructor.observedAttributes.map((name) => `attribute ${name}`)];
  for (const { name, kind, static: isStatic } of members) {
    const holder = isStatic ? element.constructor : element;
    if (!(name in holder)) continue;
    const value = holder[name];
    lines.push(kind === 'method' ? `method ${name}()` : `property ${name}`);
    if (kind === 'field' && /string|number|boolean/.test(typeof value))
      lines.push(`default ${name} = ${JSON.stringify(value)}`);
  }
  Object.assign(element, showing);
  await element.show?.();
  const has = (selector) => element.shadowRoot.querySelector(selector);
  lines.push(
    ...events.map(({ name }) => `event ${name}`),
    ...slots
      .filter(({ name }) => has(name ? `slot[name=${name}]` : 'slot:not([name])'))
      .map(({ name }) => `slot "${name}"`),
    ...cssParts.filter(({ name }) => has(`[part~=${name}]`)).map(({ name }) => `part ${name}`),
  );
  element.remove();
  return lines.map((line) => `<${tagName}> ${line}`);
}

export async function presentApi() {
  const elements = elementsOf(readManifest());
  const code = readFileSync(SCRIPT, 'utf8');
  const lines = importPaths(elements.map(({ tagName }) => tagName));
  for (const [, name] of code.matchAll(/var\((--overlay-[\w-]+)/g)) lines.push(`CSS property ${name}`);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ path: SCRIPT });
    for (const name of await page.evaluate(() => Object.keys(window.SmartOverlay)))
      lines.push(`global SmartOverlay.${name}`);
    for (const element of elements) {
      const events = element.events?.filter(({ name }) => code.includes(name));
      lines.push(...(await page.evaluate(inspect, { ...element, events }, SHOWING)));
    }
  } finally {
    await browser.close();
  }
  return lines;
}

if (process.argv[1] === import.meta.filename) {
  const lines = new Set([...releasedApi(), ...(await presentApi())].filter(Boolean));
  writeFileSync(RELEASED, `${[...lines].sort().join('\n')}\n`);
}
