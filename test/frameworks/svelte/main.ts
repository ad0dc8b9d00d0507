import 'smart-overlay-elements';
import 'smart-overlay-elements/types/svelte';
import { mount } from 'svelte';
import App from './App.svelte';
import Select from './Recipe.select.svelte';
import Recipe from './Recipe.svelte';

mount({ '#recipe': Recipe, '#select': Select }[location.hash] ?? App, { target: document.body });
