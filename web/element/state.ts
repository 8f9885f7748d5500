import type { ReactiveElement } from "lit";
import { VIEWS } from "../contract/views.ts";
import { FIELDS, type Fields, orderOf, outerName, PROBLEM, pick } from "../fields.ts";
import presets from "../presets.json";
import { Address } from "../shell/address.ts";

const DEFAULTS = pick({ ...(presets[0].ask as object) }, PROBLEM);
const CONTROLS = ["", "full", "locked", "hidden", "none"];
/** Moodle's editor rewrites `controls` as if it were a video's, and leaves this one alone. */
export const SAFE_CONTROLS = "data-controls";

/** The element's fields. They live in its attributes and, on the site's own page, in the address. */
export class State {
  fields: Fields = DEFAULTS;
  /** Trouble with a link, a file or a view's code. It leaves what is on screen alone. */
  notice = "";
  /** Warnings about a file that was opened. */
  cautions: string[] = [];
  /** Whether the reader has changed a field. */
  edited = false;
  /** The method that came with an example. Unlike a chosen one, it gives way where it cannot apply. */
  private suggested = "";
  /** The effort that Search harder chose. It was meant for one problem, and goes with it. */
  private raised = "";
  private readonly address: Address;

  constructor(private readonly host: ReactiveElement & { page: boolean }) {
    this.address = new Address(host, (fields, damage) => this.visit(fields, damage));
  }

  get view(): string {
    return Object.hasOwn(VIEWS, this.fields.view) ? this.fields.view : "plan";
  }

  /** The fields of the plan that the view shows, if it shows one. */
  get problem(): Fields | undefined {
    const { team, ignores } = VIEWS[this.view];
    const names = [...PROBLEM, "scheme"].filter((name) => !ignores.includes(name));
    const order = ignores.includes("objects") ? "" : orderOf(this.fields);
    return team ? pick({ ...this.fields, order }, names) : undefined;
  }

  get methodIsSuggested(): boolean {
    return Boolean(this.suggested) && this.suggested === this.fields.method;
  }

  readAttributes(): void {
    const given = FIELDS.filter((name) => this.host.hasAttribute(outerName(name)));
    const fields: Fields = Object.fromEntries(
      given.map((name) => [name, this.host.getAttribute(outerName(name)) ?? ""]),
    );
    const controls = this.host.getAttribute(SAFE_CONTROLS) || fields.controls;
    if (controls) fields.controls = CONTROLS.includes(controls) ? controls : "full";
    // The default's method is for objects of one size.
    const defaults = orderOf(fields) ? { team: DEFAULTS.team } : DEFAULTS;
    this.fields = { ...("team" in fields || fields.speeds ? {} : defaults), ...fields };
  }

  /** Apply the user's change; "" clears a field. */
  change(patch: Fields): void {
    const moved = "view" in patch && (patch.view || "plan") !== this.view;
    if ("method" in patch) this.suggested = "team" in patch ? patch.method : "";
    else if (!this.host.hasAttribute("method")) this.suggested = this.fields.method ?? "";
    // A plan from a file holds only until its problem is edited.
    const scheme = PROBLEM.some((name) => name in patch) ? { scheme: "" } : undefined;
    const effort = scheme && this.raised ? { effort: "" } : undefined;
    if (scheme) this.raised = "";
    this.writeAttributes({ ...this.fields, ...scheme, ...effort, ...patch });
    this.edited = true;
    this.tell("");
    this.address.write(this.fields, moved);
    // The control that was used has gone with its view.
    if (moved) this.host.renderRoot.querySelector("main")?.focus();
  }

  /** Apply a change that the answer offered. */
  accept(patch: Fields): void {
    this.change(patch);
    this.raised = patch.effort ?? "";
  }

  tell(notice: string, cautions: string[] = []): void {
    this.cautions = cautions;
    this.notice = notice;
    this.host.requestUpdate();
  }

  private visit(fields: Fields, damage: string): void {
    this.suggested = this.raised = "";
    this.writeAttributes(damage ? { ...this.fields, ...fields } : fields);
    this.tell(damage);
  }

  private writeAttributes(fields: Fields): void {
    for (const name of FIELDS) {
      const kept = fields[name] || (name === "team" && name in fields);
      if (kept) this.host.setAttribute(outerName(name), fields[name]);
      else this.host.removeAttribute(outerName(name));
    }
  }
}
