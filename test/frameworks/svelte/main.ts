import 'smart-overlay-elements';
import 'smart-overlay-elements/types/svelte';
import { mount } from 'svelte';
import App from './App.svelte';
import Recipe from './Recipe.svelte';

mount(location.hash ? Recipe : App, { target: document.body });
