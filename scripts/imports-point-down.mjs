import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { root } from './run.mjs';

const nameOf = (file) => relative(join(root, 'src'), file).replaceAll('\\', '/');
const fileAt = (from, specifier) => resolve(dirname(from), specifier.replace(/\.js$/, '.ts'));

/** Whether `from` imports `target`, through any number of files. Imports of types alone leave no trace. */
function reaches(from, target, seen = new Set()) {
  if (from === target) return true;
  if (seen.has(from) || !existsSync(from)) return false;
  seen.add(from);
  const imports = readFileSync(from, 'utf8').matchAll(
    /^(?:import|export) (?!type )(?:[^';]* from )?'(\.[^']*)'/gm,
  );
  return [...imports].some(([, specifier]) => reaches(fileAt(from, specifier), target, seen));
}

/** An ESLint rule. Its option lists the folders of `src/`, bottom first. */
export const importsPointDown = {
  meta: { schema: [{ type: 'array' }] },
  create({ filename, options: [floors], report }) {
    const floorOf = (file) =>
      nameOf(file).includes('/')
        ? floors.findIndex((floor) => nameOf(file).startsWith(`${floor}/`))
        : Infinity;
    const check = ({ source, importKind, exportKind }) => {
      if (!source?.value.startsWith('.')) return;
      const target = fileAt(filename, source.value);
      if (floorOf(target) > floorOf(filename))
        report({ node: source, message: `${nameOf(target)} is on a higher floor.` });
      else if ((importKind ?? exportKind) !== 'type' && reaches(target, filename))
        report({ node: source, message: `${nameOf(target)} imports this file in turn.` });
    };
    return {
      Program: (node) =>
        floorOf(filename) < 0 && report({ node, message: 'List this folder in eslint.config.mjs.' }),
      ImportDeclaration: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
