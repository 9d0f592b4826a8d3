export * from '../react/components.ts';
export * from '../react/entries.ts';
export * from '../react/hooks.ts';
export * from '../react/providers.ts';
