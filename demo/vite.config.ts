import { defineConfig } from 'vite';
import { serveData } from './serve-data.ts';

export default defineConfig({ plugins: [serveData()] });
