import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { tailwind } from '../../scripts/site/tailwind.mjs';
import { examplesIn, hold, visit } from '../package/support.mjs';
import { folder, pageWith, publish, settled } from './site.mjs';

const MENU = 'smart-overlay-menu';
const styleOf = (page, selector, name) =>
  page.$eval(selector, (element, property) => getComputedStyle(element)[property], name);

test('the Ionic recipe replies, deletes, and follows the dark palette', () =>
  visit(publish(examplesIn('docs/ionic.md', 'html')[0]), async (page) => {
    await page.waitForSelector('ion-item.hydrated', { visible: true });
    await page.waitForSelector('ion-input input');
    await hold(page, 'ion-item');
    assert.equal(await styleOf(page, 'overlay-menu', 'backgroundColor'), 'rgb(255, 255, 255)');
    await page.click('[value=reply]');
    await settled(page, MENU, 'closed');
    await page.waitForSelector('ion-input input:focus');

    await page.$eval('html', ({ classList }) => classList.add('ion-palette-dark'));
    await hold(page, 'ion-item');
    assert.equal(await styleOf(page, 'overlay-menu', 'backgroundColor'), 'rgb(44, 44, 46)');
    await page.click('[value=delete]');
    await page.waitForFunction(() => document.querySelector('ion-list').textContent.trim() === 'On my way');
  }));

test('the Tailwind recipe turns dark with its class, and keeps its dividers', async () => {
  const [markup] = examplesIn('docs/tailwind.md', 'html');
  const css = await tailwind(examplesIn('docs/tailwind.md', 'css')[0], markup);
  await visit(pageWith('none', `<style>${css}</style>${markup}`), async (page) => {
    await hold(page, 'li');
    assert.equal(await styleOf(page, 'overlay-menu', 'backgroundColor'), 'rgb(255, 255, 255)');
    assert.equal(await styleOf(page, 'li', 'borderBottomWidth'), '1px');
    await page.keyboard.press('Escape');
    await settled(page, MENU, 'closed');

    await page.click('#theme');
    await hold(page, 'li');
    assert.match(await styleOf(page, 'overlay-menu', 'backgroundColor'), /^oklch\(0\.2/);
    assert.equal(await styleOf(page, 'overlay-menu-item', 'color'), 'rgb(245, 245, 247)');
    assert.equal(await styleOf(page, 'overlay-menu-item', 'fontWeight'), '600');
  });
});

test('the Turbo recipe keeps a menu open through a refresh, and has none open after Back', () => {
  const [markup] = examplesIn('docs/turbo.md', 'html');
  const address = publish(markup);
  const shows = (page, text) =>
    page.waitForFunction((wanted) => document.body.textContent.includes(wanted), {}, text);
  return visit(address, async (page) => {
    await hold(page, '#task_1');
    writeFileSync(join(folder, basename(address)), markup.replace('the plants', 'the lawn'));
    await page.evaluate(() =>
      window.Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>'),
    );
    await shows(page, 'the lawn');
    await page.evaluate(() => addEventListener('overlay-select', ({ value }) => (window.chosen = value)));
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await settled(page, MENU, 'closed');
    assert.equal(await page.evaluate('chosen'), 'done');

    await hold(page, '#task_2');
    await page.evaluate((next) => window.Turbo.visit(next), publish(markup.replace('Buy milk', 'Buy bread')));
    await shows(page, 'Buy bread');
    await page.evaluate(() => history.back());
    await shows(page, 'Buy milk');
    assert.equal(await page.$(`${MENU}[open]`), null);
    await hold(page, '#task_2');
  });
});

test('the htmx recipe closes a menu whose row is swapped, and Back brings no sheet, toast or dialog', () => {
  writeFileSync(join(folder, 'tasks.html'), '<p>Buy bread</p>');
  writeFileSync(join(folder, 'archive.html'), '<!doctype html><body><h1>Archive</h1></body>');
  return visit(publish(examplesIn('docs/turbo.md', 'html')[1]), async (page) => {
    await hold(page, '#tasks p');
    await page.evaluate(() => window.htmx.trigger('#tasks', 'refresh'));
    await settled(page, MENU, 'closed');
    await page.waitForSelector('p::-p-text(Buy bread)');
    await hold(page, '#tasks p');
    await page.keyboard.press('Escape');
    await settled(page, MENU, 'closed');

    await page.evaluate(() => void window.SmartOverlay.toast('Old news', { duration: 0, position: 'top' }));
    await page.click('[commandfor]');
    await settled(page, '#pages', 'open');
    await page.$eval('#pages a', (link) =>
      link.addEventListener('click', () => void window.SmartOverlay.dialog({ message: 'Old question' })),
    );
    await page.click('#pages a');
    await page.waitForSelector('h1');
    await page.evaluate(() => (window.SmartOverlay.toast.dismiss(), history.back()));
    await page.waitForSelector('#tasks');
    await page.waitForFunction(() => !document.querySelector('[open],overlay-toast,overlay-dialog'));
    await page.click('[commandfor]');
    await settled(page, '#pages', 'open');
  });
});
