// One run: a person works the chat's overlays with real input, while the app goes on with its own life.
import { dialog, toast } from '../../../src/index.ts';
import {
  centre,
  expect,
  focused,
  frames,
  isVisible,
  mouse,
  pass,
  press,
  type,
  until,
} from '../../support/page.js';

const EVENTS = 'show shown hide hidden select query position'.split(' ').map((name) => `overlay-${name}`);
const LATER = [queueMicrotask, setTimeout, requestAnimationFrame];

export const pick = (list, number) => list[number % list.length];

export const hitAt = ({ x, y }) => document.elementFromPoint(x, y);

const canPress = (element) => isVisible(element) && element.contains(hitAt(centre(element)));

let side = 1;

/** Beside the last one, which may have been another run's: WebKit would count the two as a double click. */
function clickAnew(target) {
  const { x, y } = centre(target);
  return mouse.click({ x: x + 3 * (side *= -1), y });
}

export class Run {
  /** What the person has open: the overlay, the key of its row, and the item and point that they aim at. */
  opening;
  /** Each `toast()`, `dialog()`, `show()` and `hide()` whose promise has not settled. */
  pending = new Set();
  /** Each event that an overlay fired while the input that caused it had not reached the document. */
  early = [];
  chosen = [];
  /** The type of the next event to cancel. */
  veto;
  /** What had focus as the first of the open overlays opened. */
  origin = document.body;
  #route = new AbortController();
  #later = queueMicrotask;
  /** What the app does on hearing our next event. */
  #answer;
  #waiting = 0;

  constructor(app, signal) {
    const { ui } = app;
    this.app = app;
    this.overlays = [...ui.$.querySelectorAll('[id]')].filter((element) => element.show);
    let unheard;
    for (const name of ['click', 'contextmenu', 'input']) {
      addEventListener(name, (event) => event.isTrusted && (unheard = event), { capture: true, signal });
      document.addEventListener(name, (event) => event === unheard && (unheard = undefined), { signal });
    }
    const heard = (event) => {
      // What our own controls keep to themselves never reaches the document.
      if (unheard?.eventPhase && event.reason !== 'api' && !/^overlay-hid/.test(event.type))
        this.early.push(`${event.type} before ${unheard.type}`);
      if (event.type === 'overlay-show' && !this.#isBusy && !event.target.matches('overlay-toast,#tip'))
        this.origin = focused();
      if (event.type === this.veto && event.cancelable) this.veto = void event.preventDefault();
      const answer = event.type === 'overlay-position' ? undefined : this.#answer;
      if (answer) this.#answer = undefined;
      this.#soon(() => signal.aborted || (answer ? answer() : app.render()));
    };
    for (const name of EVENTS) document.addEventListener(name, heard, { capture: true, signal });

    ui.thread.addEventListener('click', ({ target }) => {
      const row = target.closest('.row');
      if (target.matches('.more')) this.#track('show()', Object.assign(ui.pointer, { anchor: row }).show());
      if (target.matches('.remove'))
        void this.#ask().then((answer) => answer === 'confirm' && app.change('delete', row.dataset.key));
    });
    for (const overlay of this.overlays) {
      overlay.addEventListener('overlay-select', ({ value }) => {
        const key = overlay.contextTarget?.closest('.row')?.dataset.key;
        this.chosen.push([value, key]);
        if (key && value !== 'reply') this.#soon(() => app.change(value, key));
        if (overlay === ui.select) app.change('fruit', value);
      });
    }
  }

  /** The questions that `dialog()` has up. */
  get questions() {
    return [...document.querySelectorAll('body > overlay-dialog')].filter(({ open }) => open);
  }

  async settle() {
    const isStill = ({ layer }) => /^(open|closed)$/.test(layer.state);
    const all = () => [...this.overlays, ...document.querySelectorAll('body > overlay-dialog,overlay-toast')];
    do {
      await frames(2);
      await until(() => all().every(isStill));
      await pass(0);
    } while (this.#waiting || !all().every(isStill));
  }

  /** The person is done, and the app lets go of what it has asked for. */
  async end() {
    this.veto = this.#answer = undefined;
    this.#route.abort();
    await mouse.move({ x: 5, y: 5 });
    for (const overlay of this.overlays) this.#track('hide()', overlay.hide());
    await this.settle();
  }

  #soon(callback) {
    this.#waiting++;
    this.#later.call(window, () => (this.#waiting--, callback()));
  }

  #track(name, promise) {
    const request = { name };
    this.pending.add(request);
    return promise.finally(() => this.pending.delete(request));
  }

  #ask(options, ask = dialog) {
    return this.#track('dialog()', ask({ message: 'Sure?', signal: this.#route.signal, ...options }));
  }

  #toast(message, options) {
    const handle = toast(message, { duration: 0, signal: this.#route.signal, ...options });
    this.#track('toast()', handle.closed);
    return handle;
  }

  /** What goes on all the time, and takes no overlay's anchor away. */
  background = {
    append: () => this.app.change('append'),
    confirm: () => this.app.change('confirm'),
    reorder: (number) => this.app.change('pin', pick(this.app.rows, number)?.key),
    lock: (number) => this.app.change('lock', number % 2),
    placeholder: (number) => this.app.change('placeholder', `Fruit ${number}`),
    clear: () => this.app.change('fruit', ''),
    move: (number) => this.app.change('move', number % 2),
    toast: (number) => {
      if (number % 3)
        this.#toast('Deleted', {
          position: pick(['bottom-end', 'bottom', 'top-end'], number >> 2),
          action: { label: 'Undo' },
        });
      else toast.dismiss();
    },
  };

  /** What may end an overlay. */
  upheavals = {
    remove: (number) =>
      this.app.change('delete', (number % 2 && this.opening?.key) || pick(this.app.rows, number)?.key),
    away: (number) => {
      const how = pick(['folded', 'hidden', 'route'], number);
      this.app.change('away', how);
      if (how !== 'route') return;
      this.#route.abort();
      this.#route = new AbortController();
    },
    question: (number) =>
      void this.#ask({ presentation: number % 2 ? 'sheet' : undefined }, number % 3 ? dialog : dialog.prompt),
  };

  others = {
    back: () => this.app.change('away', undefined),
    veto: (number) => (this.veto = pick(['overlay-show', 'overlay-hide'], number)),
    timing: (number) => (this.#later = pick(LATER, number)),
    /** So that the page changes in the middle of an opening or a closing too. */
    answer: (number) => (this.#answer = () => pick(Object.values(this.background), number)(number >> 3)),
    translate: async () => {
      const handle = this.#toast('Saving');
      await frames(1);
      for (const holder of document.querySelectorAll('overlay-toast [data-overlay-built]'))
        for (const node of [...holder.childNodes].filter((child) => child.nodeType === Node.TEXT_NODE))
          node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
      handle.update('Failed');
      await frames(1);
      if (handle.element?.open)
        expect(handle.element.textContent, 'rule 2: a translated toast').to.equal('Failed');
      handle.dismiss();
    },
  };

  person = {
    open: async (number) => {
      const { ui } = this.app;
      const hold = async (target, overlay) => {
        const isRefused = this.veto === 'overlay-show';
        await mouse.down(target);
        await until(() => overlay.open || (isRefused && !this.veto));
        await mouse.up();
      };
      const [overlay, selector, act = clickAnew] = pick(
        [
          [ui.lift, '.text', hold],
          [ui.wrapped, '#topic', hold],
          [ui.pointer, '.more'],
          [ui.context, '.region', (target) => mouse.click(target, 'right')],
          [ui.shared, '.shared'],
          [ui.tip, '.tip', (target) => mouse.move(target)],
          [ui.select, '#fruit'],
          [ui.dialog, '#ask'],
          [ui.sheet, '#pull'],
          [undefined, '.remove'],
        ],
        number,
      );
      await this.#leaveTooltip();
      const target = pick([...ui.$.querySelectorAll(selector)].filter(canPress), number >> 4);
      if (!target || this.#isBusy) return;
      const isRefused = !!this.veto;
      await act(target, overlay);
      await this.settle();
      if (overlay && overlay !== ui.tip && !isRefused)
        expect(overlay.open, `rule 1: #${overlay.id} opens`).to.be.true;
      // A tooltip is for whichever row comes under the pointer.
      const key = overlay === ui.tip ? undefined : target.closest('.row')?.dataset.key;
      if (overlay?.open) this.opening = { overlay, key };
    },

    aim: (number) => {
      const { opening } = this;
      const item =
        opening &&
        pick(
          [...opening.overlay.querySelectorAll('overlay-menu-item,overlay-option,[data-overlay-close]')],
          number,
        );
      if (item && isVisible(item) && !this.questions.length)
        Object.assign(opening, { item, point: centre(item) });
    },

    choose: async (number) => {
      const { ui } = this.app;
      const [question] = this.questions.slice(-1);
      if (question) return this.#pressIn(question.querySelector(':scope>button:last-of-type'));
      // A popover follows its anchor.
      if (!this.opening?.item || !this.standsStill) this.person.aim(number);
      const { item, point, key, overlay } = this.opening ?? {};
      if (!item || !isVisible(item)) return;
      this.chosen.length = 0;
      await this.#pressIn(point);
      if (overlay !== ui.dialog)
        expect(this.chosen, 'rule 1: what was chosen, and for which row').to.eql([[item.value, key]]);
    },

    type: async () => {
      const { composer } = this.app.ui;
      await this.#leaveTooltip();
      if (this.#isBusy || !canPress(composer)) return;
      this.app.change('write', '');
      await mouse.click(composer);
      // A move takes focus from any field that has no overlay open.
      const answer = this.#answer;
      this.#answer = undefined;
      await type('Hi @ana');
      await this.settle();
      this.#answer = answer;
      expect([composer.value, this.app.draft], 'rule 2: every key is kept').to.eql(['Hi @ana', 'Hi @ana']);
      if (this.app.ui.mention.open) this.opening = { overlay: this.app.ui.mention };
    },

    shortcut: async (number) => {
      await this.#leaveTooltip();
      const button = pick([...this.app.ui.thread.querySelectorAll('.more')].filter(canPress), number >> 2);
      if (!button || this.#isBusy || this.veto) return;
      const { key } = button.closest('.row').dataset;
      this.chosen.length = 0;
      button.focus();
      await press(`Control+${7 + (number % 3)}`);
      await this.settle();
      expect(this.chosen, 'rule 1: what a shortcut chose, and for which row').to.eql([
        [pick(['reply', 'pin', 'delete'], number), key],
      ]);
    },

    goBack: async () => {
      const overlay = this.opening?.overlay;
      if (!overlay?.backCloses || this.questions.length || this.veto) return;
      history.back();
      await until(() => !overlay.open);
    },

    escape: async () => {
      await press('Escape');
      await mouse.move({ x: 5, y: 5 });
    },
  };

  /** Whether what is open is a row's menu or a modal, which nothing but the person may move. */
  get standsStill() {
    return !/^(shared|select|mention)$/.test(this.opening?.overlay.id);
  }

  get #isBusy() {
    return this.questions.length > 0 || this.overlays.some(({ openLayer, id }) => openLayer && id !== 'tip');
  }

  /** The app may answer its closing, and a row that moves during a press gets no click from any browser. */
  async #leaveTooltip() {
    const { tip } = this.app.ui;
    while (tip.open) {
      await mouse.move({ x: 5, y: 5 });
      await this.#track('hide()', tip.hide());
      await this.settle();
    }
  }

  async #pressIn(target) {
    const hasOrigin = this.origin !== document.body && this.app.rows.length > 2 && !this.app.away;
    await mouse.click(target);
    await this.settle();
    if (hasOrigin)
      await until(() => focused() !== document.body).catch(() => expect.fail('rule 3: focus is lost'));
  }
}
