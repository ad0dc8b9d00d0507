// Rows that libraries place with transforms of their own.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { visit } from '../package/support.mjs';
import { folder, pageWith, settled } from './site.mjs';

const onPhone = (page) => page.setViewport({ width: 390, height: 664, hasTouch: true, isMobile: true });
const APP = '<div id="app" style="height:600px"></div>';
const menuFor = (selector) => `<smart-overlay-menu id="menu" for="app" selector="${selector}">
  <overlay-menu slot="bottom"><overlay-menu-item>Open</overlay-menu-item></overlay-menu></smart-overlay-menu>`;

await build({
  stdin: {
    loader: 'jsx',
    resolveDir: import.meta.dirname,
    contents: `import { useVirtualizer } from '@tanstack/react-virtual';
      import { createRoot } from 'react-dom/client';
      function List() {
        const rows = useVirtualizer({ count: 1000, getScrollElement: () => app, estimateSize: () => 42, initialOffset: 8200 });
        return <div style={{ height: rows.getTotalSize(), position: 'relative' }}>
          {rows.getVirtualItems().map(({ index, start }) => <div key={index} data-index={index}
            style={{ position: 'absolute', top: 0, width: 300, height: 42, transform: 'translateY(' + start + 'px)' }}>Row {index}</div>)}
        </div>;
      }
      app.style.overflow = 'auto';
      createRoot(app).render(<List />);`,
  },
  outfile: join(folder, 'virtual.js'),
  bundle: true,
  jsx: 'automatic',
  minify: true,
});

const LIBRARIES = {
  'a row of TanStack Virtual': ['[data-index]', '[data-index="200"]', '<script src="virtual.js"></script>'],
  'a row of AG Grid': [
    '.ag-row',
    '.ag-row[row-index="200"]:has(.ag-cell)',
    `<script src="node_modules/ag-grid-community/dist/ag-grid-community.min.js"></script><script>
      agGrid.createGrid(app, {
        columnDefs: [{ field: 'name', width: 280 }],
        rowData: Array.from({ length: 1000 }, (_, index) => ({ name: 'Row ' + index })),
        onFirstDataRendered: ({ api }) => api.ensureIndexVisible(200, 'middle'),
      });
    </script>`,
  ],
  'a Leaflet marker': [
    '.leaflet-marker-icon',
    '.leaflet-marker-icon',
    `<link rel="stylesheet" href="node_modules/leaflet/dist/leaflet.css"><script src="node_modules/leaflet/dist/leaflet.js"></script>
    <script>L.marker([50, 8]).addTo(L.map('app').setView([50.01, 8.01], 12))</script>`,
  ],
};

/** In the page: notes the row's centre and width on each frame, until it is lifted. */
function watchSinking(row) {
  const menu = document.querySelector('#menu');
  window.measure = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2, width };
  };
  const note = () => window.seen.push(window.measure(row));
  const watch = () => menu.open || (note(), requestAnimationFrame(watch));
  window.seen = [];
  menu.addEventListener('overlay-show', note);
  watch();
  return window.seen[0];
}

for (const [name, [selector, query, script]] of Object.entries(LIBRARIES)) {
  test(`${name} sinks and lifts in place`, () =>
    visit(
      pageWith('none', APP + menuFor(selector) + script),
      async (page) => {
        const row = await page.waitForSelector(query, { visible: true });
        await page.evaluate(() =>
          Promise.allSettled(document.getAnimations().map(({ finished }) => finished)),
        );
        const home = await row.evaluate(watchSinking);
        await page.touchscreen.touchStart(home.x, home.y);
        await settled(page, '#menu', 'open');
        await page.touchscreen.touchEnd();
        const seen = await page.evaluate(() => window.seen);
        const lifted = await page.$eval('#menu >>> [part=child]', (child) => window.measure(child));
        for (const { x, y } of seen)
          assert.ok(Math.hypot(x - home.x, y - home.y) < 1, `It sinks at ${x},${y}`);
        assert.ok(seen.at(-1).width < home.width * 0.97, 'It sinks');
        // The view's padding moves a row that reaches the edge.
        assert.ok(Math.abs(lifted.x - home.x) <= 16 && Math.abs(lifted.y - home.y) < 1, 'It lifts in place');
        assert.ok(await page.evaluate(() => !!document.activeViewTransition), 'It is a picture');
      },
      onPhone,
    ));
}
