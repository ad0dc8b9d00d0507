// The member names that nobody outside can know, which the CDN script shortens as it does its variables.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './run.mjs';

/** Files that declare what a page passes in, gets back or may override. */
const PUBLIC =
  /^(elements|react|testing|base[\\/](retain|haptics))|(events|defaults|built-content|retain-controller|order|reference)\.ts$/;

/** What the browser, Lit and Floating UI read or give. */
const FOREIGN = {
  'typescript/lib': /^lib\.(dom|es).*\.d\.ts$/,
  '@lit/reactive-element': /^[^/\\]*\.js$/,
  '@lit/context/lib': /\.js$/,
  'lit-html': /^lit-html\.js$/,
  'lit-element': /^lit-element\.js$/,
  '@floating-ui/core/dist': /core\.(mjs|d\.ts)$/,
};

const wordsIn = (text) => text.match(/\w+/g) ?? [];

function filesIn(folder, pattern) {
  return readdirSync(join(root, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => [name, readFileSync(join(root, folder, name), 'utf8')]);
}

export function internalNames() {
  const declared = new Set();
  const kept = new Set(
    Object.entries(FOREIGN)
      .flatMap(([folder, pattern]) => filesIn(`node_modules/${folder}`, pattern))
      .flatMap(([, text]) => wordsIn(text.replace(/\/\*.*?\*\//gs, ''))),
  );
  // The tests of the script wait on these.
  for (const name of ['layer', 'state']) kept.add(name);
  for (const [file, text] of filesIn('src', /\.ts$/)) {
    const visit = (node) => {
      if ((ts.isClassElement(node) || ts.isTypeElement(node)) && node.name && ts.isIdentifier(node.name)) {
        if (PUBLIC.test(file)) kept.add(node.name.text);
        // A type in a cast may describe what is someone else's.
        else if (!ts.isTypeLiteralNode(node.parent)) declared.add(node.name.text);
      }
      // A name in a string may be looked up by it.
      if (
        (ts.isStringLiteral(node) && !ts.isImportDeclaration(node.parent)) ||
        ts.isTemplateLiteralToken(node)
      )
        for (const word of wordsIn(node.text)) kept.add(word);
      // Exports are properties of the script's global.
      if (ts.isExportSpecifier(node)) kept.add(node.name.text);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.ES2022, true));
  }
  return [...declared].filter((name) => !kept.has(name));
}
