// Writes custom-elements.json and the docs' reference tables from the source. With --check, only compares.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { elementsOf } from './elements.mjs';
import { withReference } from './reference.mjs';
import { root } from './run.mjs';

const LIT_MEMBERS = /^(styles|render|update|updated|willUpdate|(dis)?connectedCallback)$/;

/** Reads `@setting(kind, default, options)`, and lists the members that are not public. */
function settingsPlugin(hidden) {
  return {
    name: 'settings',
    analyzePhase({ node, moduleDoc }) {
      if (!ts.isClassDeclaration(node)) return;
      const element = moduleDoc.declarations.find(({ name }) => name === node.name.text);
      for (const member of node.members) {
        const name = member.name?.getText();
        if (member.getFullText().includes('@internal')) hidden.add(name);
        const call = member.modifiers?.find(ts.isDecorator)?.expression;
        if (call?.expression.getText() !== 'setting') continue;
        const [, fallback, options = ''] = call.arguments.map((argument) => argument.getText());
        const field = element.members.find((candidate) => candidate.name === name);
        if (/^['\d]|^false/.test(fallback)) field.default = fallback;
        if (options.includes('reflect')) field.reflects = true;
        if (options.includes('attribute: false')) continue;
        field.attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
        const { type, description } = field;
        (element.attributes ??= []).push({
          name: field.attribute,
          fieldName: name,
          type,
          description,
          default: field.default,
        });
      }
    },
  };
}

/** The analyzer passes down members, attributes and events, but not these. */
function inherit(element, classes) {
  const parent = classes.find(({ name }) => name === element.superclass?.name);
  if (!parent) return;
  inherit(parent, classes);
  for (const kind of ['slots', 'cssParts', 'cssProperties']) {
    const own = element[kind] ?? [];
    const all = [
      ...own,
      ...(parent[kind] ?? []).filter(({ name }) => !own.some((entry) => entry.name === name)),
    ];
    if (all.length) element[kind] = all;
  }
}

function analyze() {
  const files = ['elements', 'define'].flatMap((folder) =>
    readdirSync(join(root, 'src', folder), { recursive: true })
      .map((file) => `src/${folder}/${file.replaceAll('\\', '/')}`)
      .filter((file) => file.endsWith('.ts') && !/(styles|register)\.ts$/.test(file))
      .sort(),
  );
  const modules = files.map((file) =>
    ts.createSourceFile(file, readFileSync(join(root, file), 'utf8'), ts.ScriptTarget.ES2022, true),
  );
  const hidden = new Set();
  const manifest = create({ modules, plugins: [settingsPlugin(hidden)] });
  const classes = manifest.modules
    .flatMap(({ declarations }) => declarations)
    .filter(({ kind }) => kind === 'class');
  for (const element of classes) {
    inherit(element, classes);
    element.members = element.members?.filter(
      ({ name, privacy }) =>
        !name.startsWith('#') && !hidden.has(name) && !LIT_MEMBERS.test(name) && privacy !== 'protected',
    );
  }
  // Paths name what the package holds.
  return JSON.parse(JSON.stringify(manifest).replace(/"\/?src\/([^"]*)\.[jt]s"/g, '"dist/$1.js"'));
}

const manifest = analyze();
const outputs = [['custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`]];
for (const file of readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))) {
  outputs.push([
    `docs/${file}`,
    withReference(readFileSync(join(root, 'docs', file), 'utf8'), elementsOf(manifest)),
  ]);
}
for (const [file, text] of outputs) {
  if (!process.argv.includes('--check')) writeFileSync(join(root, file), text);
  else if (readFileSync(join(root, file), 'utf8') !== text) {
    console.error(`${file} is out of date. Run: npm run manifest`);
    process.exitCode = 1;
  }
}
