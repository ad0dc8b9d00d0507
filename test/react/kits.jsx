// `#Radix` and `#MUI` show our overlays in that kit's dialog. `#selects` shows both kits' selects in ours.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Dialog as MuiDialog, MenuItem, Select as MuiSelect } from '@mui/material';
import * as Dialog from '@radix-ui/react-dialog';
import * as Select from '@radix-ui/react-select';
import * as Ours from 'smart-overlay-elements/react.js';

const { AnchorContextMenu, AnchorPopover, AnchorTooltip, OverlayDialog, OverlayMenu, OverlayMenuItem } = Ours;
const { OverlayHost, OverlaySheet, OverlayToast, SmartOverlayMenu } = Ours;
Object.assign(window, { toast: Ours.toast, ask: Ours.dialog });

const menu = (slot) => (
  <OverlayMenu slot={slot}>
    <OverlayMenuItem className="inside">One</OverlayMenuItem>
  </OverlayMenu>
);
const closer = (slot) => (
  <button slot={slot} className="inside" data-overlay-close="">
    Done
  </button>
);
const opener = (id) => (
  <button id={`open-${id}`} commandfor={id} command="--show">
    {id}
  </button>
);

const OVERLAYS = (
  <>
    <AnchorPopover id="popover">
      <button id="open-popover">Popover</button>
      {closer('content')}
    </AnchorPopover>
    <AnchorPopover id="menu">
      <button id="open-menu">Menu</button>
      {menu('content')}
    </AnchorPopover>
    <AnchorTooltip id="tooltip" trigger="click">
      <button id="open-tooltip">Tooltip</button>
      {closer('content')}
    </AnchorTooltip>
    <AnchorContextMenu id="context" trigger="click">
      <button id="open-context">Context</button>
      {menu('content')}
    </AnchorContextMenu>
    <SmartOverlayMenu id="lift" trigger="click" bottomCurve="ease">
      <button id="open-lift">Lift</button>
      {menu('bottom')}
    </SmartOverlayMenu>
    {opener('dialog')}
    {opener('sheet')}
    <OverlayDialog id="dialog">{closer()}</OverlayDialog>
    <OverlaySheet id="sheet">
      {closer()}
      <p style={{ height: 2000 }}>Long</p>
    </OverlaySheet>
  </>
);

const CENTRED = {
  position: 'fixed',
  top: '50%',
  left: '50%',
  transform: 'translate(-50%,-50%)',
  background: '#fff',
};
const DIALOGS = {
  Radix: (open, setOpen) => (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Portal>
        <Dialog.Overlay style={{ position: 'fixed', inset: 0, background: '#0008' }} />
        <Dialog.Content aria-describedby={undefined} style={CENTRED}>
          <Dialog.Title>Theirs</Dialog.Title>
          {OVERLAYS}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
  MUI: (open, setOpen) => (
    <MuiDialog open={open} onClose={() => setOpen(false)} transitionDuration={0}>
      <div>{OVERLAYS}</div>
    </MuiDialog>
  ),
};

function InTheirs({ kit }) {
  const [open, setOpen] = useState(false);
  return (
    <OverlayHost>
      <button id="theirs" data-open={open} onClick={() => setOpen(true)}>
        Theirs
      </button>
      {DIALOGS[kit](open, setOpen)}
      <OverlayToast id="note" duration={0}>
        Note {closer('actions')}
      </OverlayToast>
    </OverlayHost>
  );
}

function Selects({ container }) {
  return (
    <div style={{ width: 300, height: 200 }}>
      <Select.Root defaultValue="Apple">
        <Select.Trigger data-kit="Radix">
          <Select.Value />
        </Select.Trigger>
        <Select.Portal container={container}>
          <Select.Content style={{ background: '#eee', padding: 8 }}>
            <Select.Viewport>
              {['Apple', 'Pear'].map((fruit) => (
                <Select.Item key={fruit} value={fruit} style={{ padding: 8 }}>
                  <Select.ItemText>{fruit}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <MuiSelect defaultValue="Apple" MenuProps={{ container }} SelectDisplayProps={{ 'data-kit': 'MUI' }}>
        <MenuItem value="Apple">Apple</MenuItem>
        <MenuItem value="Pear">Pear</MenuItem>
      </MuiSelect>
    </div>
  );
}

function Contained({ as: Overlay, id }) {
  const [container, setContainer] = useState();
  return (
    <Overlay id={id} ref={setContainer}>
      <Selects container={container} />
    </Overlay>
  );
}

const InOurs = () => (
  <>
    <AnchorPopover id="popover">
      <button id="open-popover">Popover</button>
      <div slot="content">
        <Selects />
      </div>
    </AnchorPopover>
    {opener('dialog')}
    {opener('sheet')}
    <Contained as={OverlayDialog} id="dialog" />
    <Contained as={OverlaySheet} id="sheet" />
  </>
);

const kit = location.hash.slice(1);
createRoot(document.querySelector('#root')).render(DIALOGS[kit] ? <InTheirs kit={kit} /> : <InOurs />);
