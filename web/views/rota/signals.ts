/** The whistle, the buzz and the lit screen. A phone may refuse any of them, and nothing is lost. */

const BLASTS = { soon: [0], now: [0, 0.35, 0.7] };
const BLAST_SECONDS = 0.22;
const PITCH_HZ = 2100;
const RETRY_MS = 5000;

export class Signals {
  private audio?: AudioContext;
  private lock?: Promise<WakeLockSentinel | undefined>;
  private refusedAt = -Infinity;

  /** `changed` is called when the whistle comes on, or is cut off. */
  constructor(private readonly changed: () => void) {}

  /** Whether the whistle is waiting for a press, as it is after a reload or a phone call. */
  get muted(): boolean {
    return typeof AudioContext !== "undefined" && this.audio?.state !== "running";
  }

  /** Call during a press: a page may make no sound before one. */
  prime(): void {
    this.refusedAt = -Infinity;
    if (typeof AudioContext === "undefined") return;
    // An iPhone's silent switch mutes a page unless it plays as a music app does.
    const { audioSession } = navigator as { audioSession?: { type: string } };
    if (audioSession) audioSession.type = "playback";
    this.audio ??= Object.assign(new AudioContext(), { onstatechange: this.changed });
    this.audio.resume().then(this.changed, () => {});
  }

  give(kind: keyof typeof BLASTS, quiet: boolean): void {
    const { audio } = this;
    if (audio && "vibrate" in navigator) navigator.vibrate(BLASTS[kind].flatMap(() => [300, 120]));
    if (quiet || !audio) return;
    audio.resume().catch(() => {});
    for (const delay of BLASTS[kind]) {
      const tone = new OscillatorNode(audio, { frequency: PITCH_HZ });
      tone.connect(new GainNode(audio, { gain: 0.4 })).connect(audio.destination);
      tone.start(audio.currentTime + delay);
      tone.stop(audio.currentTime + delay + BLAST_SECONDS);
    }
  }

  /** Call this often: a lock that was refused, or that the browser has dropped, is asked for again. */
  keepAwake(wanted: boolean): void {
    if (!wanted || document.hidden) {
      this.lock?.then((lock) => lock?.release()).catch(() => {});
      this.lock = undefined;
    } else if (
      !this.lock &&
      "wakeLock" in navigator &&
      performance.now() > this.refusedAt + RETRY_MS
    ) {
      const lost = () => {
        if (this.lock === lock) [this.lock, this.refusedAt] = [undefined, performance.now()];
        return undefined;
      };
      const lock: Signals["lock"] = navigator.wakeLock
        .request("screen")
        .then((held) => Object.assign(held, { onrelease: lost }), lost);
      this.lock = lock;
    }
  }
}
