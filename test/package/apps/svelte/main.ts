// oxlint-disable-next-line import/no-unassigned-import
import 'myriad-menu/svelte';
import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.getElementsByTagName('main')[0] });
