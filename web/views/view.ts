/**
 * The base class of every view. A view is the default export of NAME/view.ts, and has an entry in
 * whistlestop/registry.py.
 *
 * - State lives in `fields`, and so in the address. A view is given only those that its entry lists,
 *   and has them back when the reader returns to it by `go` or `href`.
 * - Ask Python through a `Question` (../question.ts); the element's `state` follows them all.
 *   Put the answer in `dimmedIfStale` (../parts.ts).
 * - Draw a plan with `<ws-player .shown=${shown}>` (../player/player.ts), where `shown` comes from
 *   `whistlestop.views.plan.shown`. Other canvases extend `Canvas` (../player/canvas.ts).
 * - Use the tokens and classes of ../styles.ts, the templates of ../parts.ts and container queries.
 * - Start at <h2>. Tag inner elements `ws-*` through `define`. Bind styles as `.style=${text}`,
 *   which a content security policy allows.
 * - `fields.controls` is "locked" (inputs disabled), "hidden" (no inputs) or "none" (nor playback).
 */

import { type CSSResultGroup, LitElement, type PropertyDeclarations } from "lit";
import { type Fields, toHash } from "../fields.ts";
import { rootOf } from "../root.ts";
import { siteUrl } from "../runtime/python.ts";
import type { Shown } from "../scene.ts";
import { base } from "../styles.ts";

export { define } from "../define.ts";

/** How a change of fields is made. */
export interface ChangeOptions {
  /** It adds an entry to the history, so that Back undoes it. */
  newEntry?: boolean;
  /** The fields that suit this team and order only, and are cleared when either is edited. */
  temporary?: string[];
}
export type FieldsEvent = CustomEvent<Fields> & ChangeOptions;
export type DialogEvent = CustomEvent<{ name: "share" | "embed"; fields?: Fields }>;

export class View extends LitElement {
  static override styles: CSSResultGroup = base;
  static override properties: PropertyDeclarations = {
    fields: { attribute: false },
    shown: { attribute: false },
    stale: { type: Boolean },
  };

  fields: Fields = {};
  /** The plan for the team in `fields`, for a view that the registry gives the team editor. */
  shown?: Shown;
  /** Whether that plan is for other input than the fields now hold. */
  stale = false;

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

  /** Change some fields, as typing does; "" clears one. Include `view` to go to another view. */
  protected change(patch: Fields, options: ChangeOptions = {}): void {
    this.dispatchEvent(Object.assign(rising("ws-fields", patch), options));
  }

  /** Change some fields so that Back undoes it: for an example, a file, or whatever replaces input. */
  protected go(patch: Fields): void {
    this.change(patch, { newEntry: true });
  }

  /** The address that `go` would lead to. An embedded view's is on the site. */
  protected href(patch: Fields): string {
    const root = rootOf(this);
    const page = root?.element.hasAttribute("page") ? "" : siteUrl("index.html");
    return `${page}#${toHash(root?.after(patch) ?? patch)}`;
  }

  /** Open Share or Embed for this view, or for the one that `patch` would lead to. */
  protected openDialog(name: "share" | "embed", patch?: Fields): void {
    const fields = patch && rootOf(this)?.after(patch);
    this.dispatchEvent(rising("ws-dialog", { name, fields }));
  }
}

/** An event that rises to the element through every shadow root. */
function rising(type: string, detail: object): CustomEvent {
  return new CustomEvent(type, { detail, bubbles: true, composed: true });
}
