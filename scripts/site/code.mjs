// Highlighted code, with its copy button.
import { createHighlighter } from 'shiki';

const themes = { light: 'github-light-high-contrast', dark: 'github-dark-default' };
const langs = ['html', 'css', 'js', 'ts', 'tsx', 'vue', 'svelte', 'sh'];
const highlighter = await createHighlighter({ themes: Object.values(themes), langs });

export function codeBlock(code, lang) {
  const options = { lang: lang || 'text', themes, defaultColor: 'light-dark()' };
  return `<div class="code" dir="ltr">${highlighter.codeToHtml(code.trimEnd(), options)}<button data-copy>Copy</button></div>`;
}
