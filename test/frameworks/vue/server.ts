import 'smart-overlay-elements';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';

export const markup = await renderToString(createSSRApp(App));
