import { html, LitElement } from 'lit';
import {
  ForgetfulRetainedValuesStore,
  ManagedRetainedValuesStore,
  RetainController,
} from '../../../src/index.ts';
import { expect, frames, page, takeProblems } from '../../support/page.js';
import { check, fc } from '../../support/random.js';

function observer(log = []) {
  const callbacks = ['Retained', 'Entered', 'Exited', 'Retired'].map((name) => [
    `on${name}`,
    () => log.push(name),
  ]);
  return { log, ...Object.fromEntries(callbacks) };
}

describe('a managed store', () => {
  it('agrees with a simple model, and retires each discarded value exactly once', () => {
    const operation = fc.constantFrom(
      'save',
      'save',
      'save',
      'get',
      'get',
      'exit',
      'entered',
      'disable',
      'enable',
      'dispose',
    );
    const run = (steps) => {
      const store = new ManagedRetainedValuesStore();
      const values = [];
      let state = 'enable';
      const held = () => values.filter(({ fate }) => fate === 'held');
      for (const [name, key, throws] of steps) {
        if (name === 'save') {
          const value = { key, retired: 0, fate: state === 'enable' ? 'held' : 'retired' };
          value.onRetired = () => {
            value.retired++;
            if (throws) throw new Error('Callback');
          };
          values.push(value);
          store.saveExitingValue(key, value);
        } else if (name === 'get') {
          const expected = held().findLast((value) => value.key === key);
          expect(store.getExitedValueOrElse(key, 'none')).to.equal(expected ?? 'none');
          if (expected) expected.fate = 'claimed';
        } else if (name === 'exit') store.onContentExit();
        else if (name === 'enable' && state === 'dispose')
          expect(() => store.enableRetainingExitedValues()).to.throw('disposed');
        else {
          store[
            { entered: 'onContentEntered', dispose: 'dispose' }[name] ?? `${name}RetainingExitedValues`
          ]();
          if (name !== 'enable') for (const value of held()) value.fate = 'retired';
          if (name !== 'entered' && state !== 'dispose') state = name;
        }
        expect(store.isRetainingExitedValues).to.equal(state === 'enable');
        expect(values.map(({ retired }) => retired)).to.eql(
          values.map(({ fate }) => Number(fate === 'retired')),
        );
      }
      takeProblems();
    };
    check(
      fc.property(
        fc.array(fc.tuple(operation, fc.nat(2), fc.boolean()), { maxLength: 40, size: 'max' }),
        run,
      ),
    );
  });

  it('is disposed when it is itself retired', () => {
    const [inner, value] = [new ManagedRetainedValuesStore(), observer()];
    inner.saveExitingValue('key', value);
    ForgetfulRetainedValuesStore.saveExitingValue('scope', inner);
    expect([value.log, inner.isRetainingExitedValues]).to.eql([['Retired'], false]);
  });
});

describe('retained values in an overlay', () => {
  const make = () =>
    page(
      '<anchor-overlay id="one" animation="none"><b>A</b></anchor-overlay><overlay-dialog id="two"></overlay-dialog>',
    );
  const reopen = async (overlay) => {
    await overlay.hide();
    await overlay.show();
    await frames();
  };

  it('come back on reopening, and are retired once the element has left', async () => {
    const { one } = await make();
    const log = [];
    one.builder = ({ retain }) => void retain('key', () => observer(log));
    await one.show();
    await reopen(one);
    one.remove();
    await frames();
    expect(log).to.eql(['Retained', 'Entered', 'Exited', 'Entered', 'Exited', 'Retired']);
  });

  it('are retired when the next build does not claim them', async () => {
    const { one } = await make();
    const value = observer();
    one.builder = ({ retain }) => void retain('key', () => value);
    await one.show();
    await one.hide();
    one.builder = () => 'Other';
    await reopen(one);
    expect(value.log.at(-1)).to.equal('Retired');
  });

  it('reach Lit components through context', async () => {
    class Draft extends LitElement {
      retained = new RetainController(this);
      render() {
        return html`${++this.retained.retain('count', () => ({ opened: 0 })).opened}`;
      }
    }
    customElements.define('draft-box', Draft);
    const { one } = await make();
    one.insertAdjacentHTML('beforeend', '<template slot="content"><draft-box></draft-box></template>');
    await one.show();
    await reopen(one);
    expect(one.querySelector('draft-box').shadowRoot.textContent).to.equal('2');
  });

  it('live in a store of the user’s, which is in one place at a time and may move', async () => {
    const { one, two } = await make();
    const [store, value] = [new ManagedRetainedValuesStore(), observer()];
    Object.assign(one, { retainedStore: store, builder: ({ retain }) => void retain('key', () => value) });
    expect(() => (two.retainedStore = store)).to.throw('already installed in <anchor-overlay>');
    await one.show();
    one.remove();
    await frames();
    two.retainedStore = store;
    expect(store.getExitedValueOrElse('key', null)).to.equal(value);
  });
});
