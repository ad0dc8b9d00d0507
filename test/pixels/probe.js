// Runs in a generated page, and tells the test what is where.
window.probe = (() => {
  const frame = () => new Promise(requestAnimationFrame);
  const around = (element) => element.assignedSlot ?? element.parentElement ?? element.parentNode.host;
  const zoom = (element) => (element ? getComputedStyle(element).zoom * zoom(around(element)) : 1);
  /** In the viewport's pixels. An engine with no `currentCSSZoom` counts in the element's own. */
  function rect(element) {
    const by = 'currentCSSZoom' in element ? 1 : zoom(element);
    const [left, top] = /Chrome/.test(navigator.userAgent)
      ? [0, 0]
      : [scrollX * (by - 1), scrollY * (by - 1)];
    const { x, y, width, height } = element.getBoundingClientRect();
    return new DOMRect(x * by + left, y * by + top, width * by, height * by).toJSON();
  }
  const next = (type) => new Promise((resolve) => menu.addEventListener(type, resolve, { once: true }));
  const errors = [];
  const sinking = [];
  let root, row, list, menu, before, shown;
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(`${reason}`));
  console.warn = (message) => errors.push(message);

  const part = (name) => menu.shadowRoot.querySelector(`[part=${name}]`);
  const focused = () => (root.activeElement ?? document.activeElement).outerHTML.slice(0, 40);
  const state = () => ({
    // The panels are the menu's own to change.
    markup: (document.documentElement.outerHTML + (root.innerHTML ?? ''))
      .replace(/<overlay-menu .*<\/overlay-menu>/s, '')
      .split(/(?=<)/),
    sheets: [document, root].map(({ adoptedStyleSheets }) => adoptedStyleSheets.length),
    scroll: [scrollX, scrollY, list.scrollTop].map(Math.round),
    address: [location.href],
  });

  function scrollToRow(place, isInBox) {
    if (isInBox) document.querySelector('main').scrollIntoView();
    const view = isInBox ? rect(list) : { top: 0, bottom: innerHeight };
    const edge = { 'half above': view.top + 36, 'half below': view.bottom - 36 }[place];
    const scroller = isInBox ? list : document.scrollingElement;
    // Engines differ on how zoom counts in a scroll position, so it closes in.
    for (let step = 0; step < 8; step++) {
      const { y, height } = rect(row);
      scroller.scrollTop += y + height / 2 - (edge ?? (view.top + view.bottom) / 2);
    }
  }

  function pointOnRow() {
    const { x, y, width, height } = rect(row);
    const hits = (point) => [-3, 3].every((by) => row.contains(root.elementFromPoint(point.x, point.y + by)));
    return Array.from({ length: 160 }, (_, at) => ({ x: Math.round(x + width / 2), y: at * 4 + 8 }))
      .filter(hits)
      .sort((a, b) => Math.abs(a.y - y - height / 2) - Math.abs(b.y - y - height / 2))[0];
  }

  async function watchSinking() {
    const note = () => sinking.push(rect(row));
    menu.addEventListener('overlay-show', () => (note(), (before.focus = [focused()])));
    for (await frame(); !menu.open; await frame()) note();
  }

  return {
    async setUp({ place, form, list: kind, input }) {
      root = document.querySelector('main > div')?.shadowRoot ?? document;
      [row, list, menu] = ['#row', '#list', 'smart-overlay-menu'].map((query) => root.querySelector(query));
      if (form === 'wrapped' && kind === 'table') {
        row.replaceWith(menu);
        menu.prepend(row);
      }
      document.querySelector('dialog')?.showModal();
      await frame();
      scrollToRow(place, !!list.style.overflow);
      window.focus();
      (input === 'key' ? row : document.querySelector('button')).focus({ preventScroll: true });
      await frame();
      await frame();
      before = state();
      shown = next('overlay-shown');
      void watchSinking();
      return {
        home: rect(row),
        point: pointOnRow(),
        view: { width: innerWidth, height: innerHeight },
        hasOldZoom: !('currentCSSZoom' in row) && zoom(row) !== 1,
      };
    },

    show() {
      if (menu.selector) menu.anchor = row;
      void menu.show();
    },

    async opened() {
      await Promise.race([shown, new Promise((resolve) => setTimeout(resolve, 10_000))]);
      document.querySelector('#late')?.showPopover();
      return { isOpen: menu.open, sinking };
    },

    /** With `scrollTop`, after scrolling a lift that is taller than the screen. */
    async lifted(scrollTop) {
      if (typeof scrollTop === 'number') part('child').parentNode.scrollTop = scrollTop;
      await frame();
      const action = menu.querySelector('overlay-menu-item');
      const { x, y, width, height } = rect(action);
      const late = document.querySelector('#late');
      return {
        row: rect(row),
        layout: { width: row.offsetWidth, height: row.offsetHeight },
        holder: rect(part('child')),
        panels: [rect(part('top')), rect(part('bottom'))],
        late: late && rect(late),
        action: rect(action),
        canHitAction: root.elementFromPoint(x + width - 12, y + height / 2) === action,
        isCutOut: getComputedStyle(part('backdrop')).clipPath !== 'none',
      };
    },

    async close() {
      document.querySelector('#late')?.hidePopover();
      await menu.hide();
      await frame();
      return { was: before, is: { ...state(), focus: [focused()] }, errors };
    },
  };
})();
