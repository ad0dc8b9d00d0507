import 'smart-overlay-elements';
import 'smart-overlay-elements/types/svelte';
import { mount } from 'svelte';
import App from './App.svelte';
import Pickers from './Recipe.pickers.svelte';
import Select from './Recipe.select.svelte';
import Recipe from './Recipe.svelte';

mount({ '#recipe': Recipe, '#select': Select, '#pickers': Pickers }[location.hash] ?? App, {
  target: document.body,
});
