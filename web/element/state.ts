/** The element's fields. They live in its attributes and, on the site's own page, in the address. */

import type { ReactiveElement } from "lit";
import { VIEWS } from "../contract/views.ts";
import {
  FIELDS,
  type Fields,
  fieldsOfView,
  isGiven,
  namesOfView,
  outerName,
  PROBLEM,
  pick,
  sourceOf,
  viewOf,
} from "../fields.ts";
import { Address } from "../shell/address.ts";
import { DEFAULT_PROBLEM, hasExampleMethod } from "../shell/examples.ts";
import type { ChangeOptions } from "../views/view.ts";
import { type Parked, park, parkOthers, unparked } from "./parked.ts";

const CONTROLS = ["", "full", "locked", "hidden", "none"];
/** Moodle's editor rewrites `controls` as if it were a video's, and leaves this one alone. */
export const SAFE_CONTROLS = "data-controls";
/** The fields that say who works and what is to be made. */
const WORK = ["team", "speeds", "machines", "objects", "order"];

/** What an entry in the history holds besides its address, so that a reload loses nothing. */
interface Memory {
  parked: Parked;
  /** Settings that the page chose, with the team and order that they were chosen for. */
  temporary: Fields;
}

export class State {
  /** The current view's fields, and no other's. */
  fields: Fields = DEFAULT_PROBLEM;
  /** Trouble with a link, a file or a view's code. It leaves what is on screen alone. */
  notice = "";
  /** Warnings about a file that was opened. */
  cautions: string[] = [];
  /** Whether the reader has changed a field. */
  edited = false;
  private parked: Parked = { fields: {}, last: "plan" };
  private temporary: Fields = {};
  /** The method that an embedding page asked for, which stays whatever its readers type. */
  private hostMethod?: string;
  private hasVisited = false;
  private readonly address: Address<Memory>;

  constructor(private readonly host: ReactiveElement & { page: boolean }) {
    this.address = new Address(host, (...read) => this.visit(...read));
  }

  get view(): string {
    return viewOf(this.fields);
  }

  /** Whether this is the site itself. With `controls` in its address, a page shows the view alone. */
  get isSite(): boolean {
    return this.host.page && !this.fields.controls;
  }

  /** The view that a page is given over to, without the site's menus, if there is one. */
  get app(): string {
    return this.host.getAttribute("app") ?? "";
  }

  /** The fields of the plan that the view shows, if it shows one. */
  get problem(): Fields | undefined {
    const { team, ignores } = VIEWS[this.view];
    const unread = ignores.includes("objects") ? [...ignores, "order"] : ignores;
    const names = [...PROBLEM, "scheme"].filter((name) => !unread.includes(name));
    return team ? pick(this.fields, names) : undefined;
  }

  readAttributes(): void {
    const given = FIELDS.filter((name) => this.host.hasAttribute(outerName(name)));
    const all: Fields = Object.fromEntries(
      given.map((name) => [name, this.host.getAttribute(outerName(name)) ?? ""]),
    );
    const controls = this.host.getAttribute(SAFE_CONTROLS) || all.controls;
    if (controls) all.controls = CONTROLS.includes(controls) ? controls : "full";
    const fields = fieldsOfView(all);
    const hasTeam = "team" in fields || fields.speeds || fields.machines;
    // The default's method is for objects of one size.
    const defaults = fields.order ? { team: DEFAULT_PROBLEM.team } : DEFAULT_PROBLEM;
    this.fields = VIEWS[sourceOf(fields)].team && !hasTeam ? { ...defaults, ...fields } : fields;
  }

  /** The fields as they would be after a change. */
  after(patch: Fields): Fields {
    let { fields } = this;
    if ("view" in patch && viewOf(patch) !== this.view) {
      const parked = { ...this.parked, fields: { ...this.parked.fields } };
      park(parked, this.view, fields);
      fields = unparked(parked, viewOf(patch), fields);
    }
    const differs = (name: string) => name in patch && patch[name] !== (fields[name] ?? "");
    // A plan from a file holds only until its problem is edited.
    const outdated = [
      ...(PROBLEM.some(differs) ? ["scheme"] : []),
      ...(WORK.some(differs) ? this.temporaryIn(fields) : []),
    ];
    const cleared = Object.fromEntries(outdated.map((name) => [name, ""]));
    return fieldsOfView({ ...fields, ...cleared, ...patch });
  }

  /** Apply the reader's change; "" clears a field. */
  change(patch: Fields, { newEntry, temporary = [] }: ChangeOptions = {}): void {
    this.hostMethod ??= this.isSite ? "" : (this.host.getAttribute("method") ?? "");
    const [before, fields] = [this.view, this.after(patch)];
    const chosen = this.temporaryIn(this.fields).filter((name) => !(name in patch));
    chosen.push(...temporary.filter((name) => name in patch));
    if (VIEWS[viewOf(fields)].place === "plan") this.temporary = pick(fields, [...WORK, ...chosen]);
    this.show(fields);
    this.edited = true;
    this.tell("");
    this.address.write(this.fields, this.memory, newEntry || before !== this.view);
    if (before !== this.view) void this.arrive(true);
  }

  tell(notice: string, cautions: string[] = []): void {
    this.cautions = cautions;
    this.notice = notice;
    this.host.requestUpdate();
  }

  private get memory(): Memory {
    return { parked: this.parked, temporary: this.temporary };
  }

  /** The names of the settings that the reader did not choose, and that go with this problem. */
  private temporaryIn(fields: Fields): string[] {
    const same = (name: string) => this.temporary[name] === fields[name];
    const chosen = WORK.every(same) ? Object.keys(this.temporary).filter(same) : [];
    const method = hasExampleMethod(fields) && fields.method !== this.hostMethod ? ["method"] : [];
    return [...chosen.filter((name) => !WORK.includes(name)), ...method];
  }

  /** Follow the address. It has a `memory` if the reader has been at this entry before. */
  private visit(address: Fields, damage: string, memory?: Memory): void {
    const [before, isFirst] = [this.view, !this.hasVisited];
    const isBare = !damage && !Object.keys(address).length;
    const view = this.app || (isBare ? "home" : "");
    const fields = { ...(damage ? this.fields : {}), ...(view && { view }), ...address };
    if (isFirst) this.parked = memory?.parked ?? this.parked;
    this.temporary = memory?.temporary ?? this.temporary;
    parkOthers(this.parked, fields);
    this.show(fieldsOfView(fields), !isFirst);
    this.hasVisited = true;
    this.tell(damage);
    this.address.remember(this.memory);
    if (!isFirst && before !== this.view) void this.arrive(!memory);
  }

  /** Put fields in the attributes. Those that an embedding page set for other views stay. */
  private show(fields: Fields, parks = true): void {
    if (parks && viewOf(fields) !== this.view) park(this.parked, this.view, this.fields);
    for (const name of this.host.page ? FIELDS : namesOfView(fields)) {
      if (isGiven(fields, name)) this.host.setAttribute(outerName(name), fields[name]);
      else this.host.removeAttribute(outerName(name));
    }
  }

  /** Start a new view at its top, with the focus in it if the control that was used has gone. */
  private async arrive(isNew: boolean): Promise<void> {
    if (!this.host.page) return;
    await this.host.updateComplete;
    const root = this.host.shadowRoot;
    if (!root?.activeElement) root?.querySelector("main")?.focus({ preventScroll: true });
    if (isNew && !root?.activeElement?.matches("ws-tabs")) scrollTo(0, 0);
  }
}
