import 'smart-overlay-elements';
import 'smart-overlay-elements/types/vue';
import { createSSRApp } from 'vue';
import App from './App.vue';

// The hard case: the elements have set their ARIA before Vue looks at the page.
requestAnimationFrame(() => createSSRApp(App).mount('#app'));
