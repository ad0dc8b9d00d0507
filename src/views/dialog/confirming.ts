import { afterBubbling, afterDispatch, listen, prevent } from '../../base/dom/listen.js';
import { isImeKey } from '../../base/platform/keys.js';

/** Whether the fields in `container` are valid. The browser points out the first that is not. */
export function validate(container: Element): boolean {
  const fields = container.querySelectorAll<HTMLInputElement>('input,select,textarea,overlay-listbox');
  return [...fields].every((field) => field.form?.noValidate || field.reportValidity());
}

export function closesDialog({ submitter, target }: SubmitEvent): boolean {
  const method = submitter?.getAttribute('formmethod') ?? (target as Element).getAttribute('method');
  return method?.toLowerCase() === 'dialog';
}

/** Calls back when a form in `container` is submitted, with its button's value, or on Enter in a loose field. */
export function onConfirm(container: HTMLElement, confirm: (value?: string) => void): void {
  const submitted = (event: SubmitEvent): void => {
    if (event.defaultPrevented) return;
    prevent(event);
    confirm(event.submitter?.getAttribute('value') ?? undefined);
  };
  // A form that would be sent is stopped at once, before a router can send it.
  const submit = (event: SubmitEvent): void => {
    if (closesDialog(event)) afterDispatch(event, () => submitted(event));
    else afterBubbling(event, event.target!, () => submitted(event));
  };
  const keydown = (event: KeyboardEvent): void => {
    const field = event.target as HTMLInputElement;
    if (
      event.key !== 'Enter' ||
      event.defaultPrevented ||
      isImeKey(event) ||
      !field.matches('input:read-write')
    )
      return;
    if (field.form?.querySelector('[type=submit],button:not([type])')) return;
    prevent(event);
    if (field.form) field.form.requestSubmit();
    else confirm();
  };
  listen(container, { submit }, undefined, { capture: true });
  listen(container, { keydown });
}
