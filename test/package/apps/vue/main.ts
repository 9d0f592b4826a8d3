// oxlint-disable-next-line import/no-unassigned-import
import 'myriad-menu/vue';
import { createApp } from 'vue';
import App from './App.vue';

createApp(App).mount('main');
