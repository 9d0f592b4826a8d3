import { defineConfig } from 'vite';
import { serveData } from './serve-data.ts';
import { serveForm } from './serve-form.ts';
import { serveSymbols } from './serve-symbols.ts';

export default defineConfig({ plugins: [serveData(), serveForm(), serveSymbols()] });
