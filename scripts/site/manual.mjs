// A Markdown file as a page's content, its examples and its sections for the search.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { root } from '../run.mjs';
import { codeBlock } from './code.mjs';
import { DEMOS, LIBRARY, MANUAL_PAGES, sourceOf } from './contents.mjs';

const ADDRESSES = new Map([
  ...MANUAL_PAGES.map((name) => [sourceOf(name), `${name}.html`]),
  ...DEMOS.flatMap(({ name, examples }) =>
    examples.map((example) => [`demo/examples/${example}.html`, `${name}.html#example-${example}`]),
  ),
]);

const markdown = new MarkdownIt({ html: true });
const { escapeHtml } = markdown.utils;

/** The files link to each other as a repository has them. */
function addressOf(link, from) {
  if (/^(https?:|#)/.test(link)) return link;
  const [path, fragment] = link.split('#');
  const address = ADDRESSES.get(posix.join(posix.dirname(from), path));
  if (!address) throw new Error(`${from} links to ${link}, which scripts/site/contents.mjs does not list.`);
  return fragment ? `${address}#${fragment}` : address;
}

function liveExample({ file, title, token }, code) {
  const hint = token.content.includes('<smart-overlay-menu') ? '<p>Hold or right-click an item.</p>' : '';
  const width = (label, isOn) =>
    `<button data-width="${label.toLowerCase()}" aria-pressed="${isOn}">${label}</button>`;
  return `<figure class="example">${code}<div class="result">
    <div class="bar">${width('Phone', true)}${width('Desktop', false)}<a href="${file}">Open alone</a></div>
    <div class="viewport"><iframe src="${file}" title="${escapeHtml(title)}" loading="lazy"></iframe></div>${hint}
  </div></figure>`;
}

Object.assign(markdown.renderer.rules, {
  fence(tokens, index, _options, { examples }) {
    const { content, info } = tokens[index];
    if (info !== 'html') return codeBlock(content, info);
    return liveExample(
      examples.find(({ token }) => token === tokens[index]),
      codeBlock(content, info),
    );
  },
  // The site has that file, for its examples.
  code_inline(tokens, index) {
    const code = `<code>${escapeHtml(tokens[index].content)}</code>`;
    return tokens[index].content === `dist/cdn/${LIBRARY}`
      ? `<a href="${LIBRARY}" download>${code}</a>`
      : code;
  },
  table_open: () => '<div class="table" tabindex="0"><table>',
  table_close: () => '</table></div>',
  html_block: (tokens, index) => tokens[index].content.replace('src="docs/', 'src="../docs/'),
});

const textOf = ({ children }) => children.map(({ content }) => content).join('');

export function readManualPage(name) {
  const file = sourceOf(name);
  const tokens = markdown.parse(readFileSync(join(root, file), 'utf8'), {});
  const slugger = new Slugger();
  const page = { name, title: textOf(tokens[1]), examples: [], sections: [] };
  tokens.forEach((token, index) => {
    if (token.type === 'heading_open') {
      const heading = textOf(tokens[index + 1]);
      token.attrSet('id', slugger.slug(heading));
      page.sections.push({ id: `${name}.html#${token.attrGet('id')}`, page: page.title, heading, text: '' });
    } else if (token.type === 'inline' && tokens[index - 1].type !== 'heading_open') {
      const [{ type }, text] = [tokens[index - 1], textOf(token)];
      if (text && type !== 'th_open')
        page.sections.at(-1).text += type === 'td_open' ? `${text} · ` : `${text} `;
    } else if (token.info === 'html') {
      const number = page.examples.length + 1;
      page.examples.push({
        token,
        file: `example-${name}-${number}.html`,
        title: `${page.title}: example ${number}`,
      });
    }
    for (const link of token.children?.filter(({ type }) => type === 'link_open') ?? [])
      link.attrSet('href', addressOf(link.attrGet('href'), file));
  });
  page.styles = tokens.find(({ info }) => info === 'css')?.content;
  page.render = () => markdown.renderer.render(tokens, markdown.options, page);
  return page;
}
