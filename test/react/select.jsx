import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { AnchorPopover, OverlayListbox, OverlayOption } from 'smart-overlay-elements/react.js';

function Select({ name, ...props }) {
  return (
    <AnchorPopover id={name}>
      <button type="button">
        <span data-overlay-value="">None</span>
      </button>
      <OverlayListbox slot="content" name={name} {...props}>
        <OverlayOption value="a">A</OverlayOption>
        <OverlayOption value="b">B</OverlayOption>
      </OverlayListbox>
    </AnchorPopover>
  );
}

function App() {
  const [one, setOne] = useState('a');
  const [many, setMany] = useState(['a']);
  const [sent, setSent] = useState('');
  return (
    <form action={(data) => setSent(`${new URLSearchParams(data)}`)}>
      <Select name="start" value={['a']} multiple />
      <Select name="text" value="a" />
      <Select name="default" defaultValue="a" />
      <Select name="refused" value="a" onChange={() => undefined} />
      <Select name="one" value={one} onChange={(event) => setOne(event.currentTarget.value)} />
      <Select name="many" value={many} multiple onChange={(event) => setMany(event.currentTarget.value)} />
      <button id="send">Send</button>
      <output>{sent}</output>
    </form>
  );
}

createRoot(document.querySelector('#root')).render(<App />);
