// The app is compiled ahead of time. Angular's own packages are linked by this when the CLI is not used.
import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, enableProdMode, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'smart-overlay-elements';
import type { OverlaySelectEvent } from 'smart-overlay-elements';
import { Files } from './Recipe';
import { Filters } from './Recipe.pickers';
import { Country } from './Recipe.select';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <anchor-tooltip message="Opens it"
      ><button id="show" (click)="open.set(true)">Show</button></anchor-tooltip
    >
    <output id="state">{{ open() ? 'open' : 'closed' }}</output>
    @if (mounted()) {
      <smart-overlay-menu
        [open]="open()"
        (overlay-show)="open.set(true)"
        (overlay-hide)="open.set(false)"
        (overlay-select)="choose($event)"
      >
        <p id="bubble">{{ text() }}</p>
        <overlay-menu slot="bottom">
          @for (item of items(); track item) {
            <overlay-menu-item [value]="item">{{ item }}</overlay-menu-item>
          }
        </overlay-menu>
      </smart-overlay-menu>
    }
  `,
})
class App {
  open = signal(false);
  mounted = signal(true);
  text = signal('Hold me');
  items = signal(['Grow', 'Unmount']);

  choose(event: OverlaySelectEvent) {
    if (event.value !== 'Extra') event.preventDefault();
    this.text.set(`Chose ${event.value}`);
    this.items.set(['Unmount', 'Extra']);
    this.mounted.set(event.value !== 'Unmount');
  }
}

enableProdMode();
void bootstrapApplication(
  { '#recipe': Files, '#select': Country, '#pickers': Filters }[location.hash] ?? App,
);
