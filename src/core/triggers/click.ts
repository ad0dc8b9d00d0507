import { pointOf } from '../../base/dom/boxes.js';
import { delegatedPath } from '../../base/dom/delegation.js';
import { prevent, type Handlers } from '../../base/dom/listen.js';
import { contains } from '../../base/dom/tree.js';
import { isImeKey } from '../../base/platform/keys.js';
import { isOnCommandButton } from '../layers/input/commands.js';
import { containClick } from '../layers/input/containment.js';
import { isClickSpent, spendRelease } from '../layers/input/spent-input.js';
import { isIgnored, matches, requestAfter, type Match } from './targets.js';

const CLICKS_BY_ITSELF = 'a[href],button,input,select,textarea,summary,label,[contenteditable]';

/** The innermost anchor's overlays: a tooltip and a popover may share one button. */
function clicked(): Match[] {
  const found = matches('click');
  return found.filter(({ anchor }) => anchor === found[0]!.anchor);
}

function isPassedOn(anchor: Element): boolean {
  const path = delegatedPath();
  const control = path.find((element) => element instanceof HTMLLabelElement)?.control;
  return !!control && !path.includes(control) && contains(anchor, control);
}

export const clickHandlers: Handlers = {
  click(event) {
    const point = event.detail ? pointOf(event) : undefined;
    for (const match of clicked()) {
      if (isIgnored(match) || isOnCommandButton(event, match.target.host)) continue;
      // A menu button in a link or a label is not a way to follow it.
      if (!match.target.isHint) containClick(event, match.anchor);
      if (isClickSpent(event, match.target.layer)) continue;
      requestAfter(event, match, { trigger: 'click', point });
      // A label passes its click on to its control, which may be in the anchor too.
      if (isPassedOn(match.anchor)) spendRelease(match.target.layer);
    }
  },

  keydown(event) {
    if ((event.key !== 'Enter' && event.key !== ' ') || event.repeat || isImeKey(event)) return;
    const [focused] = delegatedPath();
    if (focused!.matches(CLICKS_BY_ITSELF)) return;
    for (const match of clicked()) {
      if (match.anchor !== focused && !/button|combobox/.test(focused!.role!)) continue;
      prevent(event);
      requestAfter(event, match, { trigger: 'click' });
    }
  },
};
