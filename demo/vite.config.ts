import { defineConfig } from 'vite';
import { serveData } from './serve-data.ts';
import { serveForm } from './serve-form.ts';

export default defineConfig({ plugins: [serveData(), serveForm()] });
