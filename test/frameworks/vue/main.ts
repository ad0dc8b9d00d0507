import 'smart-overlay-elements';
import 'smart-overlay-elements/types/vue';
import { createApp, createSSRApp } from 'vue';
import App from './App.vue';
import Pickers from './Recipe.pickers.vue';
import Select from './Recipe.select.vue';
import Recipe from './Recipe.vue';

const recipe = { '#recipe': Recipe, '#select': Select, '#pickers': Pickers }[location.hash];

// The hard case: the elements have set their ARIA before Vue looks at the page.
requestAnimationFrame(() => (recipe ? createApp(recipe) : createSSRApp(App)).mount('#app'));
