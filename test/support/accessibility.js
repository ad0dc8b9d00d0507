import 'axe-core/axe.min.js';
import { expect, protocol } from './page.js';

/** Chromium's computed accessibility tree, flattened to `{ role, name, description, ...states }`. */
export async function accessibilityTree() {
  const { nodes } = await protocol('Accessibility.getFullAXTree');
  return nodes
    .filter(({ ignored }) => !ignored)
    .map(({ role, name, description, value, properties = [], backendDOMNodeId }) => ({
      node: backendDOMNodeId,
      role: role.value,
      name: name?.value.trim(),
      description: description?.value,
      value: value?.value,
      ...Object.fromEntries(
        properties.map((property) => [
          property.name,
          property.value.relatedNodes?.[0]?.backendDOMNodeId ?? property.value.value,
        ]),
      ),
    }));
}

export async function accessible(role, name) {
  const tree = await accessibilityTree();
  const found = tree.find((node) => node.role === role && (name === undefined || node.name === name));
  expect(found, `${role} "${name}" among ${tree.map((node) => `${node.role} "${node.name}"`)}`).to.exist;
  return found;
}

export async function expectNoAxeFindings() {
  const { violations } = await window.axe.run(document, {
    rules: { 'page-has-heading-one': { enabled: false } },
  });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).to.eql([]);
}
