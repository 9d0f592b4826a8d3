import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('myriad-');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
