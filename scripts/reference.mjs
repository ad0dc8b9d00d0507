// Fills `<!-- reference tag -->` blocks in the docs. `<!-- reference tag beyond other -->` gives only what differs.
// In place of a tag, `shared` stands for what every overlay has.

const SHARING = ['anchor-overlay', 'smart-overlay-menu', 'overlay-dialog', 'overlay-toast'];

const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const code = (text) => (text ? `\`${text}\`` : '');
const plainDefault = (value) => (value === 'false' ? 'off' : code(value?.replaceAll("'", '')));

function rowsOf(element) {
  const { members = [], events = [], slots = [], cssParts = [], cssProperties = [] } = element;
  const fields = members.filter(({ kind }) => kind === 'field');
  const signature = ({ name, parameters = [], static: isStatic }) =>
    `${isStatic ? `${element.name}.` : ''}${name}(${parameters.map((parameter) => parameter.name).join(', ')})`;
  return {
    'Attribute | Default | Meaning': fields
      .filter(({ attribute }) => attribute)
      .map((field) => [code(field.attribute), plainDefault(field.default), field.description]),
    'Property or method | Meaning': members
      .filter(({ attribute, description }) => !attribute && description)
      .map((member) => [
        code(member.kind === 'method' ? signature(member) : member.name),
        member.description,
      ]),
    'Event | Meaning': events.map(({ name, description }) => [code(name), description]),
    'Slot | Holds': slots.map(({ name, description }) => [code(name) || 'default', description]),
    'Part | Is': cssParts.map(({ name, description }) => [code(name), description]),
    'CSS property | Default | Sets': cssProperties.map((entry) => [
      code(entry.name),
      code(entry.default),
      entry.description,
    ]),
  };
}

const hasRow = (rows, row) => rows?.some((same) => same.join() === row.join());

function sharedRows(elements) {
  const [first, ...others] = elements.filter(({ tagName }) => SHARING.includes(tagName)).map(rowsOf);
  const isInAll = (head, row) => others.every((other) => hasRow(other[head], row));
  return Object.fromEntries(
    Object.entries(first).map(([head, rows]) => [head, rows.filter((row) => isInAll(head, row))]),
  );
}

function tables(own, known = {}) {
  return Object.entries(own).flatMap(([head, all]) => {
    const rows = all.filter((row) => !hasRow(known[head], row));
    const lines = [
      head,
      head.replace(/[^|]+/g, ' --- ').trim(),
      ...rows.map((row) => row.map(cell).join(' | ')),
    ];
    return rows.length ? lines.map((line) => `| ${line} |`).join('\n') : [];
  });
}

export function withReference(markdown, elements) {
  const find = (tag) => {
    if (tag === 'shared') return sharedRows(elements);
    const element = elements.find(({ tagName }) => tagName === tag);
    if (!element) throw new Error(`The docs ask for a reference of <${tag}>, which does not exist.`);
    return rowsOf(element);
  };
  return markdown.replace(
    /(<!-- reference (\S+)(?: beyond (\S+))? -->).*?(<!-- end -->)/gs,
    (_block, start, tag, other, end) => [start, ...tables(find(tag), other && find(other)), end].join('\n\n'),
  );
}
