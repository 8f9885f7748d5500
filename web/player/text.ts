/** Text on a canvas, where there may not be room for it. */

type Context = CanvasRenderingContext2D;

const LONGEST = 60;
/** Fewer letters than this before an ellipsis say nothing. */
const FEWEST = 3;

export function widthOf(context: Context, text: string): number {
  return context.measureText(text).width;
}

/** The first of the texts that fits, or "". */
export function firstFitting(context: Context, texts: string[], room: number): string {
  return texts.find((text) => room > 4 && widthOf(context, text) <= room) ?? "";
}

/** A text cut short to fit, or "". A name that has abbreviations should try those first. */
export function shortened(context: Context, text: string, room: number): string {
  const letters = [...text].slice(0, LONGEST);
  const cuts = letters.map((_, count) => `${letters.slice(0, count).join("").trimEnd()}…`);
  return firstFitting(context, [text, ...cuts.slice(FEWEST).reverse()], room);
}

/** Write upwards, about a point. */
export function upright(context: Context, text: string, x: number, y: number): void {
  context.save();
  context.translate(x, y);
  context.rotate(-Math.PI / 2);
  context.textAlign = "center";
  context.fillText(text, 0, 0);
  context.restore();
}
