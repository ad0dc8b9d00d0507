import { pointOf } from '../../base/dom/boxes.js';
import { delegatedPath } from '../../base/dom/delegation.js';
import { prevent, type Handlers } from '../../base/dom/listen.js';
import { isImeKey } from '../../base/platform/keys.js';
import { isOnCommandButton } from '../layers/commands.js';
import { containClick } from '../layers/containment.js';
import { isClickSpent } from '../layers/spent-input.js';
import { isIgnored, matches, type Match } from './targets.js';

const CLICKS_BY_ITSELF = 'a[href],button,input,select,textarea,summary,label,[contenteditable]';

/** The innermost anchor's overlays: a tooltip and a popover may share one button. */
function clicked(): Match[] {
  const found = matches('click');
  return found.filter(({ anchor }) => anchor === found[0]!.anchor);
}

export const clickHandlers: Handlers = {
  click(event) {
    const point = event.detail ? pointOf(event) : undefined;
    for (const match of clicked()) {
      if (isIgnored(match) || isOnCommandButton(event, match.target.host)) continue;
      // A menu button in a link or a label is not a way to follow it.
      if (!match.target.isHint) containClick(event, match.anchor);
      if (!isClickSpent(event, match.target.layer))
        match.target.view.request({ ...match, trigger: 'click', point });
    }
  },

  keydown(event) {
    if ((event.key !== 'Enter' && event.key !== ' ') || event.repeat || isImeKey(event)) return;
    const [focused] = delegatedPath();
    if (focused!.matches(CLICKS_BY_ITSELF)) return;
    for (const match of clicked()) {
      if (match.anchor !== focused && focused!.role !== 'button') continue;
      prevent(event);
      match.target.view.request({ ...match, trigger: 'click' });
    }
  },
};
