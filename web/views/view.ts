/**
 * The base class of every view. A view is the default export of NAME/view.ts, and has an entry in
 * whistlestop/registry.py.
 *
 * - State lives in `fields`, and so in the address. The entry lists the fields that a view reads.
 * - Ask Python through a `Question` (../question.ts); the element's `state` follows them all.
 * - Draw a plan with `<ws-player .shown=${shown}>` (../player/player.ts), where `shown` comes from
 *   `whistlestop.views.plan.shown`. Other canvases extend `Canvas` (../player/canvas.ts).
 * - Use the tokens and classes of ../styles.ts, the templates of ../parts.ts and container queries.
 * - Start at <h2>. Tag inner elements `ws-*` through `define`. Bind styles as `.style=${text}`,
 *   which a content security policy allows.
 * - `fields.controls` is "locked" (inputs disabled), "hidden" (no inputs) or "none" (nor playback).
 */

import { type CSSResultGroup, LitElement, type PropertyDeclarations } from "lit";
import type { Fields } from "../fields.ts";
import type { Shown } from "../scene.ts";
import { base } from "../styles.ts";

export { define } from "../define.ts";
export type FieldsEvent = CustomEvent<Fields>;

export class View extends LitElement {
  static override styles: CSSResultGroup = base;
  static override properties: PropertyDeclarations = {
    fields: { attribute: false },
    shown: { attribute: false },
  };

  fields: Fields = {};
  /** The plan for the team in `fields`, for a view that the registry gives the team editor. */
  shown?: Shown;

  protected get locked(): boolean {
    return this.fields.controls === "locked";
  }

  protected get bare(): boolean {
    return this.fields.controls === "hidden" || this.fields.controls === "none";
  }

  /** Whether it must fit a given height, or a screen. */
  protected get fitted(): boolean {
    return Boolean(this.fields.height || this.fields.present);
  }

  /** Change some fields; "" clears one. Include `view` to go to another view. */
  protected change(patch: Fields): void {
    const event = new CustomEvent("ws-fields", { detail: patch, bubbles: true, composed: true });
    this.dispatchEvent(event);
  }
}
