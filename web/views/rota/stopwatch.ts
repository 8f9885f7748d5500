/** Times as a stopwatch shows them, and as a coach types them. */

export function stopwatch(seconds: number): string {
  const whole = Math.floor(seconds);
  return `${Math.floor(whole / 60)}:${`${whole % 60}`.padStart(2, "0")}`;
}

/** The seconds in "12:30", "12.30", "12 30", "1230", "12.5" or "12"; NaN for anything else. */
export function readStopwatch(text: string): number {
  const clock = /^\s*(\d{1,3}?)[:., ]?([0-5]\d)\s*$/.exec(text);
  if (clock) return 60 * Number(clock[1]) + Number(clock[2]);
  return /^\s*\d\d?([.,]\d)?\s*$/.test(text)
    ? Math.round(60 * Number(text.replace(",", ".")))
    : NaN;
}
