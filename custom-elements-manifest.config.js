// Run after the build, whose classes tell what the analyzer can only guess.
const built = await import(new URL('dist/index.js', import.meta.url).href);

const ENTRIES = {
  MyriadList: 'list',
  MyriadMenu: 'menu',
  MyriadCombobox: 'combobox',
  MyriadKeymapEditor: 'keymap-editor',
  MyriadSelect: 'select',
  MyriadPalette: 'palette',
};

function isPublic({ privacy = 'public', static: isStatic, name }) {
  return privacy === 'public' && !isStatic && !/^#|Callback$/.test(name);
}

function own(entries = []) {
  return entries.map((entry) => ({ ...entry, inheritedFrom: undefined }));
}

function customPropertiesIn(styles) {
  const names = new Set(styles.join('').match(/--myriad-[\w-]+/g));
  return [...names].toSorted((a, b) => a.localeCompare(b)).map((name) => ({ name }));
}

/** The base classes are no part of the API, so each element lists what it inherits as its own. */
function publish({ members = [], attributes, events = [], slots, cssParts, ...element }) {
  const { prototype, observedAttributes, elementProperties, styles } = built[element.name];
  const isReal = ({ name }) => name in prototype && !elementProperties.get(name)?.state;
  const path = `dist/${ENTRIES[element.name] ?? 'toolbar'}.js`;
  const declaration = { name: element.name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [
      {
        ...element,
        superclass: { name: 'LitElement', package: 'lit' },
        members: own(members.filter(isPublic).filter(isReal)),
        attributes: own(attributes.filter(({ name }) => observedAttributes.includes(name))),
        events: own(events.filter(({ name }) => name)),
        slots: own(slots),
        cssParts: own(cssParts),
        cssProperties: customPropertiesIn(styles),
      },
    ],
    exports: [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: element.tagName, declaration },
    ],
  };
}

export default {
  globs: ['renderer/widgets/**/*.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  plugins: [
    {
      name: 'elements-alone',
      packageLinkPhase({ customElementsManifest: manifest }) {
        const declarations = manifest.modules.flatMap((module) => module.declarations);
        manifest.modules = declarations.filter(({ tagName }) => tagName).map(publish);
      },
    },
  ],
};
