import 'smart-overlay-elements';
import { createApp } from 'vue';
import '../../support/live-chat.css';
import Chat from './Chat.vue';

createApp(Chat).mount('#app');
