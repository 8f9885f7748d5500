/** The squads that are saved on this device, each with its season. It fires `change`. */

import type { Appearance, GameEnd } from "../../contract/rota-page-season.ts";
import type { Fields } from "../../fields.ts";
import { load, store, watch } from "./storage.ts";

const KEY = "rota-squads";
const KIND = "whistlestop-season";
/** A new format needs a migration from this one, in `squadsIn`. */
const FORMAT = 1;

export interface PlayedGame {
  /** The day on which it was saved, as in 2030-06-01. */
  date: string;
  appearances: Appearance[];
  /** The squad's fields until then, so that the game can be taken back. */
  before: Fields;
}

export interface SavedSquad {
  name: string;
  /** The players, the rules and the balances for the next game. */
  fields: Fields;
  games: PlayedGame[];
}

class SavedSquads extends EventTarget {
  /** The one last used comes first. */
  all: SavedSquad[] = [];
  /** Whether the browser has refused to store them, and whether it has promised to keep them. */
  unsaved = false;
  persistent = false;

  constructor() {
    super();
    this.read();
    watch(KEY, () => this.read());
    this.learn(navigator.storage?.persisted?.());
  }

  /** The file that backs them all up. */
  get backup(): object {
    return { kind: KIND, format: FORMAT, squads: this.all };
  }

  named(name: string | undefined): SavedSquad | undefined {
    return this.all.find((squad) => squad.name === name);
  }

  /** This name, with a number after it if it is taken. */
  freeName(name: string): string {
    for (let number = 1; ; number++) {
      const tried = number > 1 ? `${name} ${number}` : name;
      if (!this.named(tried)) return tried;
    }
  }

  /** Save a squad in place of any of its name. */
  put(squad: SavedSquad): void {
    if (!this.named(squad.name)) this.learn(navigator.storage?.persist?.());
    this.write([squad, ...this.all.filter(({ name }) => name !== squad.name)]);
  }

  remove(name: string): void {
    this.write(this.all.filter((squad) => squad.name !== name));
  }

  /** Add a game that was played with these fields to a squad's season. */
  addGame(name: string, played: Fields, { appearances, fields }: GameEnd): void {
    const game = { date: new Date().toLocaleDateString("sv"), appearances, before: played };
    const games = [...(this.named(name)?.games ?? []), game];
    this.put({ name, fields: { ...played, ...fields }, games });
  }

  /** Add a backup's squads, and say how many it has. One that differs from ours is kept beside it. */
  restore(text: string): number {
    let found: unknown;
    try {
      found = JSON.parse(text);
    } catch {}
    const squads = squadsIn(Object(found));
    for (const squad of [...squads].reverse()) {
      const isHere = JSON.stringify(this.named(squad.name)) === JSON.stringify(squad);
      if (!isHere) this.put({ ...squad, name: this.freeName(squad.name) });
    }
    return squads.length;
  }

  private read(): void {
    const found = load(KEY);
    try {
      this.all = squadsIn(found);
    } catch {
      // What a later release stored is put aside, so that nothing here writes over it.
      if (Object.keys(found).length) store(`${KEY}-unread`, found);
      this.all = [];
    }
    this.dispatchEvent(new Event("change"));
  }

  private write(all: SavedSquad[]): void {
    this.all = all;
    this.unsaved = !store(KEY, all.length ? this.backup : undefined);
    this.dispatchEvent(new Event("change"));
  }

  private learn(persistent?: Promise<boolean>): void {
    const take = (granted: boolean) => {
      this.persistent = granted;
      this.dispatchEvent(new Event("change"));
    };
    persistent?.then(take, () => {});
  }
}

/** The squads in a backup or in storage. It throws an error that says why, if they cannot be read. */
function squadsIn({ kind, format, squads }: Record<string, unknown>): SavedSquad[] {
  if (kind !== KIND) throw new Error("That file is not a backup of a season.");
  if (format !== FORMAT)
    throw new Error("That backup is from a newer version. Reload, and try again.");
  const all = (values: unknown, type: string) =>
    values instanceof Object && Object.values(values).every((value) => typeof value === type);
  const list = <T>(values: T[], isSound: (value: T) => boolean) =>
    Array.isArray(values) && values.every((value) => value && isSound(value));
  const isAppearance = ({ name, games, starts, played, ahead, goal, positions }: Appearance) =>
    all([name], "string") &&
    all([games, starts, played, ahead, goal], "number") &&
    all(positions, "number");
  const isGame = ({ date, appearances, before }: PlayedGame) =>
    all([date], "string") && all(before, "string") && list(appearances, isAppearance);
  const isSquad = ({ name, fields, games }: SavedSquad) =>
    all([name], "string") && all(fields, "string") && list(games, isGame);
  if (!list(squads as SavedSquad[], isSquad)) throw new Error("That backup is damaged.");
  return squads as SavedSquad[];
}

export const squads = new SavedSquads();
