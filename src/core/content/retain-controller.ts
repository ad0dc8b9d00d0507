import { ContextEvent } from '@lit/context';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { RetainScope } from '../../base/retain/scope.js';
import { ForgetfulRetainedValuesStore } from '../../base/retain/store.js';
import { retainContext } from './retain-context.js';

/** Gives a Lit component in built content the same `retain` that a builder gets. */
export class RetainController implements ReactiveController {
  readonly #host: ReactiveControllerHost & HTMLElement;
  #scope?: RetainScope;

  constructor(host: ReactiveControllerHost & HTMLElement) {
    this.#host = host;
    host.addController(this);
  }

  /** The value kept under `key`, or a new one. Outside built content it lasts while the component is connected. */
  retain<T>(key: unknown, create: () => T): T {
    if (!this.#scope) {
      if (!this.#host.isConnected) {
        throw new Error(
          `<${this.#host.localName}> called retain() while not connected. Call it in render().`,
        );
      }
      this.#host.dispatchEvent(new ContextEvent(retainContext, this.#host, (scope) => (this.#scope = scope)));
    }
    this.#scope ??= new RetainScope(ForgetfulRetainedValuesStore);
    return this.#scope.retain(this, key, create);
  }

  hostDisconnected(): void {
    // A component that is only being moved keeps its values.
    queueMicrotask(() => {
      if (this.#host.isConnected) return;
      this.#scope?.drop(this);
      this.#scope = undefined;
    });
  }
}
