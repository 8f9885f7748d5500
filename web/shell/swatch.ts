/** The key that ties a line of text to its workers in the pictures. */

import type { TemplateResult } from "lit";
import { swatch } from "../player/palette.ts";
import type { Shown } from "../scene.ts";

/** A type's colour and pattern in the pictures, if there are any. */
export function swatchOf(shown: Shown | undefined, type: number | null): TemplateResult | "" {
  const drawn = type === null ? undefined : shown?.scene?.types[type];
  return drawn ? swatch(drawn.rank, drawn.shade) : "";
}
