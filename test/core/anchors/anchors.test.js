import { accessible } from '../../support/accessibility.js';
import { FILE_ITEMS } from '../../support/menus.js';
import { expect, frames, inChromium, mouse, page, pass, press, shown, until } from '../../support/page.js';

let tags = 0;

/** Defines a tag that is not in use yet, or only names one. */
function newTag(render) {
  const tag = `test-tag-${++tags}`;
  const define = (inside) =>
    customElements.define(
      tag,
      class extends HTMLElement {
        constructor() {
          super();
          inside(this.attachShadow({ mode: 'open' }));
        }
      },
    );
  if (render) define(render);
  return { tag, define };
}

function description(element) {
  const ids = element.getAttribute('aria-describedby')?.split(' ');
  const texts = ids?.map((id) => element.getRootNode().getElementById(id)?.textContent);
  return texts?.join(' ') ?? element.getAttribute('aria-description');
}

describe('a custom element as an anchor', () => {
  for (const overlay of ['anchor-tooltip', 'anchor-popover']) {
    it(`needs no control inside, however many one <${overlay}> serves`, async () => {
      const { tag } = newTag((root) => root.append('Icon'));
      const { tip, two } = await page(`<${overlay} id="tip" selector="[data-tooltip]" trigger="hover">
        <${tag} data-tooltip="One"></${tag}><${tag} id="two" data-tooltip="Two"></${tag}></${overlay}>`);
      await mouse.move(two);
      await shown(tip);
      expect(tip.open).to.be.true;
    });
  }

  it('hands its ARIA to a control that it renders long after it is defined', async () => {
    const { tag, define } = newTag();
    const { anchor } = await page(
      `<anchor-tooltip message="Tip"><div id="anchor"><${tag}></${tag}></div></anchor-tooltip>`,
    );
    expect(description(anchor)).to.equal('Tip');
    define(() => {});
    await frames();
    const button = anchor.firstChild.shadowRoot.appendChild(document.createElement('button'));
    await until(() => description(button) === 'Tip');
    expect(description(anchor)).to.equal(null);
  });
});

describe('overlays that share a control', () => {
  const nested = (attributes) =>
    page(`<p id="own">Required.</p><p id="error">Too short.</p>
      <anchor-tooltip id="outer" message="Card"><div>
        <anchor-tooltip id="inner" message="Field"><input id="field" aria-label="Name" ${attributes}></anchor-tooltip>
      </div></anchor-tooltip><anchor-tooltip for="field" message="Field"></anchor-tooltip>`);

  for (const attributes of ['aria-describedby="own"', 'aria-description="Required."']) {
    it(`each say their text once after ${attributes}, and leave it as it was`, async () => {
      const { $, field } = await nested(attributes);
      expect(description(field).split(' ').sort()).to.eql(['Card', 'Field', 'Required.']);
      $.replaceChildren(field);
      await frames();
      expect(field.outerHTML).to.equal(`<input id="field" aria-label="Name" ${attributes}>`);
      expect(document.body.textContent).not.to.contain('Card');
    });
  }

  it('keep what the page adds to the list that it has read', async () => {
    const { field } = await nested('aria-describedby="own"');
    field.setAttribute('aria-describedby', `${field.getAttribute('aria-describedby')} error`);
    await frames();
    expect(description(field)).to.match(/^Required\. Too short\. (Card Field|Field Card)$/);
  });

  it('call it expanded while any of them is open', async () => {
    const { button, first } = await page(`<button id="button">A</button>
      <anchor-popover id="first" for="button"><p slot="content">1</p></anchor-popover>
      <anchor-popover for="button"><p slot="content">2</p></anchor-popover>`);
    await first.show();
    expect(button.ariaExpanded).to.equal('true');
    await first.hide();
    expect(button.ariaExpanded).to.equal('false');
  });

  it('give way to a page that undoes every write', async () => {
    const { field } = await nested('');
    const observer = new MutationObserver(() => field.removeAttribute('aria-description'));
    observer.observe(field, { attributes: true });
    field.removeAttribute('aria-description');
    await pass(0);
    observer.disconnect();
    expect(description(field)).to.equal(null);
  });
});

describe('a change in the page', () => {
  const many = (make) => Array.from({ length: 300 }, (_, index) => make(index)).join('');

  /** How many attribute reads the library makes in answer to `change`. */
  async function readsFor(change) {
    const { getAttribute } = Element.prototype;
    let reads = 0;
    Element.prototype.getAttribute = function (name) {
      reads++;
      return getAttribute.call(this, name);
    };
    try {
      await change();
      await pass(0);
    } finally {
      Element.prototype.getAttribute = getAttribute;
    }
    return reads;
  }

  for (const [name, markup] of Object.entries({
    for: `<p id="text">A</p>${many((n) => `<button id="b${n}">A</button><anchor-tooltip for="b${n}" message="Tip"></anchor-tooltip>`)}`,
    selector: `<anchor-tooltip selector="button" message="Tip"><p id="text">A</p>${many((n) => `<button id="b${n}">A</button>`)}</anchor-tooltip>`,
  })) {
    it(`costs nothing for the ${name} anchors that it leaves alone`, async () => {
      const { text, b7 } = await page(markup);
      expect(await readsFor(() => (text.textContent = 'B'))).to.equal(0);
      const fresh = Object.assign(document.createElement('button'), { id: 'b7' });
      expect(await readsFor(() => b7.replaceWith(fresh))).to.be.below(60);
      expect([description(b7), description(fresh)]).to.eql([null, 'Tip']);
    });
  }

  it('moves a for= overlay with its id', async () => {
    const { one, two } = await page(
      '<button id="one">1</button><button id="two">2</button><anchor-tooltip for="one" message="Tip"></anchor-tooltip>',
    );
    one.id = 'old';
    await frames();
    two.id = 'one';
    await frames();
    expect([one, two].map(description)).to.eql([null, 'Tip']);
  });

  for (const [selector, change] of Object.entries({
    '.on': ({ two }) => two.classList.add('on'),
    '.on > button': ({ two }) => two.parentNode.classList.add('on'),
    '[data-help]': ({ two }) => two.toggleAttribute('data-help'),
    'b + button': ({ two }) => two.before(document.createElement('b')),
  })) {
    it(`makes an element match "${selector}"`, async () => {
      const elements = await page(
        `<anchor-tooltip selector="${selector}" message="Tip"><p><button id="two">2</button></p></anchor-tooltip>`,
      );
      expect(description(elements.two)).to.equal(null);
      change(elements);
      await until(() => description(elements.two) === 'Tip');
    });
  }
});

describe('attributes that a morph strips', () => {
  const MARKUP = `<p id="own">Own.</p>
    <anchor-tooltip message="Tip" label><button>💾</button></anchor-tooltip>
    <anchor-tooltip message="Note"><button id="noted" aria-describedby="own">A</button></anchor-tooltip>
    <anchor-popover id="popover"><span>More</span><overlay-menu slot="content">${FILE_ITEMS}</overlay-menu></anchor-popover>
    <anchor-popover><input><overlay-listbox slot="content"><overlay-option disabled>A</overlay-option></overlay-listbox></anchor-popover>
    <overlay-menubar><overlay-menu-item type="checkbox" checked>A</overlay-menu-item></overlay-menubar>
    <smart-overlay-menu><p>Hold</p></smart-overlay-menu>`;

  async function morphed() {
    const elements = await page(MARKUP);
    const live = [...elements.$.querySelectorAll('*')];
    const snapshot = () =>
      live.map((element) => [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort());
    const before = snapshot();
    const server = Object.assign(document.createElement('template'), { innerHTML: MARKUP });
    server.content.querySelectorAll('*').forEach((fresh, index) => {
      for (const name of live[index].getAttributeNames()) {
        if (fresh.hasAttribute(name)) live[index].setAttribute(name, fresh.getAttribute(name));
        else live[index].removeAttribute(name);
      }
    });
    document.querySelector('body > span[hidden]').remove();
    await frames();
    return { ...elements, before, after: snapshot() };
  }

  it('come back, and the menu works by keyboard', async () => {
    const { before, after, noted, popover, open } = await morphed();
    expect(after).to.eql(before);
    expect(description(noted)).to.equal('Own. Note');
    await press('Tab', 'Tab', 'Tab', 'Enter');
    await shown(popover);
    expect(open.matches(':focus')).to.be.true;
  });

  inChromium('are heard again', async () => {
    await morphed();
    await accessible('button', 'Tip');
    await accessible('menuitemcheckbox', 'A');
  });
});
