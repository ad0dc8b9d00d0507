import { StrictMode, Suspense, useEffect, useRef, useState } from 'react';
import {
  AnchorPopover,
  AnchorTooltip,
  OverlayEntry,
  OverlayHost,
  OverlayMenu,
  OverlayMenuItem,
} from 'smart-overlay-elements/react.js';

const LABELS = { menu: 'Menü' };

function App() {
  const popover = useRef();
  const [open, setOpen] = useState(false);
  const [chosen, setChosen] = useState([]);
  useEffect(() => void (window.popover = popover.current), []);
  return (
    <OverlayHost labels={LABELS}>
      <button id="show" onClick={() => setOpen(true)}>
        {open ? 'Open' : 'Closed'} {chosen.join()}
      </button>
      <AnchorPopover
        ref={popover}
        className="card"
        hidden={false}
        open={open}
        arrow
        offset={chosen.length ? undefined : 20}
        viewPadding={chosen.length ? 4 : [1, 2]}
        onOverlayShow={() => setOpen(true)}
        onOverlayHide={() => setOpen(false)}
        onOverlaySelect={({ value }) => setChosen([...chosen, value])}
      >
        <button id="anchor">Menu</button>
        <OverlayMenu slot="content">
          <OverlayMenuItem value="one">One</OverlayMenuItem>
          <OverlayMenuItem disabled={!chosen.length}>Two</OverlayMenuItem>
        </OverlayMenu>
      </AnchorPopover>
      {/* It hydrates once the tags are defined. */}
      <Suspense>
        <AnchorPopover>
          <AnchorTooltip message="Tip">
            <span id="late">Late</span>
          </AnchorTooltip>
        </AnchorPopover>
      </Suspense>
      <OverlayEntry />
    </OverlayHost>
  );
}

export const app = (
  <StrictMode>
    <App />
  </StrictMode>
);
