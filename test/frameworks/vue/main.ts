import 'smart-overlay-elements';
import 'smart-overlay-elements/types/vue';
import { createApp, createSSRApp } from 'vue';
import App from './App.vue';
import Recipe from './Recipe.vue';

// The hard case: the elements have set their ARIA before Vue looks at the page.
requestAnimationFrame(() => (location.hash ? createApp(Recipe) : createSSRApp(App)).mount('#app'));
