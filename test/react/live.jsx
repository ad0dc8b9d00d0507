// One scene for each way in which React renders around an overlay, picked by the address's hash.
import { Activity, Suspense, use, useState } from 'react';
import { createRoot } from 'react-dom/client';
import {
  AnchorPopover,
  AnchorTooltip,
  OverlayDialog,
  OverlayListbox,
  OverlayMenu,
  OverlayMenuItem,
  OverlayOption,
} from 'smart-overlay-elements/react.js';

export function Select(props) {
  return (
    <AnchorPopover>
      <button type="button">
        <span data-overlay-value="">None</span>
      </button>
      <OverlayListbox slot="content" {...props}>
        <OverlayOption value="a">A</OverlayOption>
        <OverlayOption value="b">B</OverlayOption>
      </OverlayListbox>
    </AnchorPopover>
  );
}

function AutoFocus({ mount }) {
  const [open, setOpen] = useState(false);
  const [hasShown, setHasShown] = useState(false);
  const hasContent = { content: open, event: hasShown }[mount] ?? true;
  return (
    <>
      <button id="show" onClick={() => setOpen(true)}>
        Show
      </button>
      {(open || mount !== 'dialog') && (
        <OverlayDialog open={open} onOverlayShow={() => setHasShown(true)}>
          {hasContent && (
            <>
              <input id="first" />
              <input id="second" autoFocus />
            </>
          )}
        </OverlayDialog>
      )}
    </>
  );
}

const Wait = ({ promise }) => promise && use(promise);

function Suspended() {
  const [open, setOpen] = useState(false);
  const [promise, setPromise] = useState(null);
  window.suspend = () => setPromise(new Promise((resolve) => (window.resume = () => resolve(null))));
  return (
    <>
      <button id="show" onClick={() => setOpen(true)}>
        {open ? 'Open' : 'Closed'}
      </button>
      <Suspense fallback={<p id="fallback">Loading</p>}>
        <Wait promise={promise} />
        <OverlayDialog open={open} onOverlayHide={() => setOpen(false)}>
          Text
        </OverlayDialog>
      </Suspense>
    </>
  );
}

function Hidden() {
  const [mode, setMode] = useState('visible');
  return (
    <form>
      <Activity mode="hidden">
        <Select name="text" value="a" />
        <Select name="default" defaultValue="b" />
        <Select name="many" value={['a', 'b']} multiple />
      </Activity>
      <Activity mode={mode}>
        <Select name="later" defaultValue="a" />
      </Activity>
      <button id="hide" type="button" onClick={() => setMode('hidden')}>
        {mode}
      </button>
    </form>
  );
}

function Attributes() {
  const [isOn, setOn] = useState(true);
  const props = {
    title: isOn ? 'Title' : undefined,
    lang: isOn ? 'en' : null,
    'aria-current': isOn,
    'data-on': isOn,
  };
  return (
    <>
      <button id="toggle" onClick={() => setOn(false)} {...props} />
      <OverlayMenu>
        <OverlayMenuItem {...props}>Item</OverlayMenuItem>
      </OverlayMenu>
      <form id="far" />
      <Select name="fruit" value="a" form={isOn ? 'far' : undefined} />
    </>
  );
}

function Copy() {
  const [copied, setCopied] = useState(false);
  return (
    <AnchorTooltip
      open={copied}
      message={copied ? 'Copied' : 'Copy'}
      onOverlayHidden={() => setCopied(false)}
    >
      <button id="copy" onClick={() => setCopied(true)}>
        Copy
      </button>
    </AnchorTooltip>
  );
}

function Forms() {
  const [open, setOpen] = useState(true);
  const [log, setLog] = useState('');
  return (
    <>
      <output>{log}</output>
      <OverlayDialog open={open} onOverlayHide={() => setOpen(false)}>
        {open && (
          <form method="dialog" onSubmit={(event) => (event.preventDefault(), setLog('refused'))}>
            <button id="submit">Submit</button>
            <button id="done" type="button" data-overlay-close="" onClick={() => setLog('done')}>
              Done
            </button>
          </form>
        )}
      </OverlayDialog>
    </>
  );
}

if (globalThis.document?.querySelector('#scene')) {
  const [name, mount] = location.hash.slice(1).split('/');
  const Scene = { AutoFocus, Suspended, Hidden, Attributes, Copy, Forms }[name];
  createRoot(document.querySelector('#scene')).render(<Scene mount={mount} />);
}
