import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'smart-overlay-elements';
import 'smart-overlay-elements/types/react';
import Recipe from './Recipe';
import Rename from './Recipe.dialog';
import Pickers from './Recipe.pickers';
import Select from './Recipe.select';

function App() {
  const [open, setOpen] = useState(false);
  const [chosen, setChosen] = useState('');
  const items = chosen ? ['Unmount', 'Extra'] : ['Grow', 'Unmount'];
  return (
    <>
      <anchor-tooltip message="Opens it">
        <button id="show" onClick={() => setOpen(true)}>
          Show
        </button>
      </anchor-tooltip>
      <output id="state">{open ? 'open' : 'closed'}</output>
      {chosen !== 'Unmount' && (
        <smart-overlay-menu
          open={open}
          onoverlay-show={() => setOpen(true)}
          onoverlay-hide={() => setOpen(false)}
          onoverlay-select={(event) => {
            if (event.value !== 'Extra') event.preventDefault();
            setChosen(event.value);
          }}
        >
          <p id="bubble">{chosen ? `Chose ${chosen}` : 'Hold me'}</p>
          <overlay-menu slot="bottom">
            {items.map((item) => (
              <overlay-menu-item key={item} value={item}>
                {item}
              </overlay-menu-item>
            ))}
          </overlay-menu>
        </smart-overlay-menu>
      )}
    </>
  );
}

// @ts-expect-error There is no such placement.
export const refused = () => <anchor-tooltip placement="above" />;

interface Person {
  value: number;
  label: string;
  photo: string;
}
export const typedData = (people: Person[]) => (
  <overlay-listbox options={people} renderOption={(person: Person) => person.photo + person.label.length} />
);

// @ts-expect-error An option needs a value.
export const refusedData = () => <overlay-listbox options={[{ label: 'Ada' }]} />;

createRoot(document.getElementById('app')!).render(
  {
    '#recipe': [<Recipe key="list" />, <Rename key="dialog" />],
    '#select': <Select />,
    '#pickers': <Pickers />,
  }[location.hash] ?? <App />,
);
