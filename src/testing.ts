// For unit tests under jsdom or happy-dom: adds the parts of a browser that overlays need. Nothing else imports it.
import { installLayout } from './testing/layout.js';
import { installPlatform } from './testing/platform.js';
import { suitRunner } from './testing/runner.js';
import { installTopLayer } from './testing/top-layer.js';

// A real browser, which has a viewport, needs none of it, and Node has no DOM to add it to.
if (globalThis.document && !globalThis.visualViewport) {
  suitRunner();
  installPlatform();
  installTopLayer();
  installLayout();
}
