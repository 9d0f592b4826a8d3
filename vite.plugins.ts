import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseSync, type Plugin, Visitor } from 'vite';

/**
 * Takes the builds of Lit that also load where there is no DOM. Lit 3.3 picks them by an export
 * condition, which one bundle for browsers and servers cannot use. Drop this once it has one build.
 */
export function universalLit(): Plugin {
  return {
    name: 'universal-lit',
    enforce: 'pre',
    async resolveId(source, importer) {
      if (source === '@lit-labs/ssr-dom-shim') return resolve('renderer/dom/server-dom.ts');
      if (!/^(lit-html|@lit\/reactive-element)/.test(source)) return null;
      const usual = await this.resolve(source, importer);
      const universal = usual?.id.replace(
        /(lit-html|reactive-element)\/(development\/)?/,
        '$1/node/',
      );
      return universal && existsSync(universal) ? universal : usual;
    },
  };
}

const SCANS = 'virtual:simd-scans';
const SCANS_ENTRY = 'engine/search/simd/assembly/index.ts';
// Warning 112 is about vectors in exported functions, which here go no further than the next file.
const ASSEMBLY_FLAGS =
  '-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert --disableWarning 112';

/** Compiles the scans to WebAssembly, and offers its bytes as a module. */
export function compileAssembly(): Plugin {
  return {
    name: 'compile-assembly',
    resolveId: (source) => (source === SCANS ? `\0${SCANS}` : null),
    async load(id) {
      if (id !== `\0${SCANS}`) return null;
      const { main } = await import('assemblyscript/asc');
      let binary = '';
      const { error } = await main([SCANS_ENTRY, '-o', 'out.wasm', ...ASSEMBLY_FLAGS.split(' ')], {
        stderr: process.stderr,
        writeFile: (_, bytes) => void (binary = Buffer.from(bytes).toString('base64')),
      });
      if (error) this.error(error);
      return `export default Uint8Array.from(atob('${binary}'), (byte) => byte.charCodeAt(0));`;
    },
  };
}

function compactCss(css: string): string {
  return css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?|([:,(]) | (\))/g, '$1$2$3');
}

/** Takes the indentation out of a module's markup. Lines end in a space at most, as they would on the page. */
function compactMarkup(code: string, id: string): string {
  const spans: { start: number; end: number }[] = [];
  new Visitor({
    TaggedTemplateExpression: ({ tag, quasi }) => {
      if (tag.type === 'Identifier' && tag.name === 'html') spans.push(...quasi.quasis);
    },
  }).visit(parseSync(id, code).program);
  return spans
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (rest, { start, end }) =>
        rest.slice(0, start) + rest.slice(start, end).replace(/\n\s*/g, ' ') + rest.slice(end),
      code,
    );
}

/** No minifier looks into template literals. Ours hold no strings that white space matters in. */
export function compactTemplates(): Plugin {
  return {
    name: 'compact-templates',
    enforce: 'pre',
    transform: (code, id) =>
      id.includes('/node_modules/') || !code.includes("from 'lit'")
        ? null
        : compactMarkup(code, id).replace(
            /\bcss`([^`]*)`/g,
            (_, css: string) => `css\`${compactCss(css)}\``,
          ),
  };
}

/** No module imports the sheet, since a page needs it only before the modules have loaded. */
export function emitStyleSheet(): Plugin {
  return {
    name: 'emit-style-sheet',
    generateBundle() {
      const source = readFileSync('renderer/style.css', 'utf8');
      this.emitFile({ type: 'asset', fileName: 'style.css', source });
    },
  };
}
