import 'smart-overlay-elements';
import 'smart-overlay-elements/types/svelte';
import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.body });
