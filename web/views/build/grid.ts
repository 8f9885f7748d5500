/** Build's grid, whose cells are painted by pointer, finger or keyboard. */

import { html, LitElement, nothing, type TemplateResult } from "lit";
import type { Board, MarginCount } from "../../contract/build.ts";
import { typeColour } from "../../player/palette.ts";
import { base } from "../../styles.ts";
import { define } from "../view.ts";
import { gridStyles } from "./grid-styles.ts";

/** Columns, with the margins. */
const MOST_ON_A_PHONE = 11;
const TOUCH_SLOP = 16;

/** A string for each object, with a type's letter for each atomic unit. */
export type Cells = readonly string[];
type Place = [row: number, column: number];
export type CellsEvent = CustomEvent<{ cells: Cells; continued: boolean }>;

/** The matrix as an ARIA grid with the quotas in its margins. It fires `ws-cells` with each edit. */
export class PuzzleGrid extends LitElement {
  static override styles = [base, gridStyles];
  static override properties = {
    board: { attribute: false },
    cells: { attribute: false },
    fixed: { type: Boolean },
    place: { state: true },
  };

  board!: Board;
  /** Ahead of the board's own while Python marks an edit. */
  cells: Cells = [];
  fixed = false;
  /** The one cell that Tab stops at. */
  private place: Place = [0, 0];
  private stroke?: { press: PointerEvent; last: Place; letter: string; painted: boolean };

  protected override willUpdate(): void {
    if (Math.max(...this.place) >= this.cells.length) this.place = [0, 0];
  }

  protected override render(): TemplateResult {
    const { board, cells } = this;
    // The fastest type has whatever the others leave, so it needs no margin.
    const ranks = board.types.map((_, rank) => rank).slice(1);
    const head = (rank: number) =>
      html`<span aria-hidden="true">${board.types[rank].letter}</span>
        <span class="unseen">Count of ${board.types[rank].speed} turns</span>`;
    const wide = cells.length + ranks.length > MOST_ON_A_PHONE;
    const size = `--size: ${cells.length}; --margins: ${ranks.length}`;
    return html`<div class="scroll" .style=${size}>
      <table role="grid" aria-label="Items by turns" aria-readonly=${this.fixed}
        class=${wide ? "wide" : ""}
        @pointerdown=${this.press} @pointermove=${this.drag} @click=${this.tap}
        @pointerup=${this.release} @pointercancel=${this.release}
        @keydown=${this.key} @focusin=${this.follow}>
        <thead>
          <tr>
            <th scope="col" class="names"><span class="unseen">Item</span></th>
            ${cells.map((_, column) => this.columnHead(column))}
            ${ranks.map((rank) => html`<th scope="col" class="margin">${head(rank)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${cells.map(
            (letters, row) => html`<tr>
              <th scope="row">${row + 1}</th>
              ${[...letters].map((letter, column) => this.cell(letter, [row, column]))}
              ${ranks.map((rank) => this.tally(board.rows[row], rank, `row-${row}`))}
            </tr>`,
          )}
        </tbody>
        <tfoot>
          ${ranks.map(
            (rank) => html`<tr>
              <th scope="row">${head(rank)}</th>
              ${board.columns.map((line, column) => this.tally(line, rank, `column-${column}`))}
            </tr>`,
          )}
        </tfoot>
      </table>
    </div>
    ${wide ? html`<p class="note sideways">Swipe sideways for all ${cells.length} columns.</p>` : ""}`;
  }

  private columnHead(column: number): TemplateResult {
    const halted = this.board.halts.includes(column);
    return html`<th scope="col" class=${halted ? "halted" : ""}>
      <span class="unseen">${halted ? "After a stop, turn" : "Turn"}</span> ${column + 1}
    </th>`;
  }

  private cell(letter: string, [row, column]: Place): TemplateResult {
    const { types, halts } = this.board;
    const rank = types.findIndex((type) => type.letter === letter);
    const tallies = types
      .slice(1)
      .map((_, index) => `row-${row}-${index + 1} column-${column}-${index + 1}`);
    return html`<td role="gridcell" class="cell ${halts.includes(column) ? "halted" : ""}"
      data-place="${row},${column}" tabindex=${`${this.place}` === `${row},${column}` ? 0 : -1}
      aria-label="Item ${row + 1}, turn ${column + 1}: ${types[rank].speed}"
      aria-describedby=${this.fixed ? nothing : tallies.join(" ")}>
      <b class="rank-${rank}" .style=${`background-color: ${typeColour(rank)}`}>${letter}</b>
    </td>`;
  }

  private tally({ counts, works }: MarginCount, rank: number, line: string): TemplateResult {
    const { quota, speed } = this.board.types[rank];
    const count = counts[rank];
    const right = count === quota || works;
    return html`<td class="tally ${right ? "right" : "wrong"}">
      <span aria-hidden="true">${right ? "✓" : `${count}/${quota}`}</span>
      <span class="unseen" id="${line}-${rank}">
        The ${line.split("-")[0]} has ${count} ${speed} of ${quota}${right && count !== quota ? ", but its item is finished" : ""}.
      </span>
    </td>`;
  }

  private press(event: PointerEvent): void {
    const place = placeOf(event.target);
    this.stroke = place && {
      press: event,
      last: place,
      letter: this.nextLetter(place),
      painted: false,
    };
  }

  /** A press paints nothing by itself: it may yet become a click, or a scroll. */
  private drag(event: PointerEvent): void {
    const { stroke } = this;
    if (!stroke || event.buttons !== 1 || this.fixed) return;
    const place = placeOf(this.shadowRoot?.elementFromPoint(event.clientX, event.clientY));
    if (!place || `${place}` === `${stroke.last}`) return;
    if (!stroke.painted && mayScroll(stroke.press, event)) return;
    this.paint(between(stroke.last, place), stroke.letter, stroke.painted);
    Object.assign(stroke, { last: place, painted: true });
  }

  private tap(event: MouseEvent): void {
    const place = placeOf(event.target);
    if (place && !this.stroke?.painted) this.paint([place], this.nextLetter(place));
  }

  /** The stroke lasts just long enough for the click that may end a drag to be ignored. */
  private release(): void {
    const { stroke } = this;
    setTimeout(() => {
      if (this.stroke === stroke) this.stroke = undefined;
    });
  }

  private key(event: KeyboardEvent): void {
    const [row, column] = this.place;
    const last = this.cells.length - 1;
    const far = event.ctrlKey || event.metaKey;
    const moves: Record<string, Place> = {
      ArrowUp: [Math.max(row - 1, 0), column],
      ArrowDown: [Math.min(row + 1, last), column],
      ArrowLeft: [row, Math.max(column - 1, 0)],
      ArrowRight: [row, Math.min(column + 1, last)],
      Home: [far ? 0 : row, 0],
      End: [far ? last : row, last],
      PageUp: [0, column],
      PageDown: [last, column],
    };
    const to = moves[event.key];
    const typed = this.board.types.find(({ letter }) => letter === event.key.toUpperCase());
    if (event.altKey || (far && !to)) return;
    if (to) {
      if (event.shiftKey) this.paint(between(this.place, to), this.cells[row][column]);
      this.focusOn(to);
    } else if (typed) {
      this.paint([this.place], typed.letter);
      // On as in reading, so that a whole scheme can be typed straight in.
      this.focusOn(column < last ? [row, column + 1] : row < last ? [row + 1, 0] : this.place);
    } else if (event.key === " " || event.key === "Enter") {
      this.paint([this.place], this.nextLetter(this.place));
    } else return;
    event.preventDefault();
  }

  private follow(event: FocusEvent): void {
    this.place = placeOf(event.target) ?? this.place;
  }

  private focusOn(place: Place): void {
    this.renderRoot.querySelector<HTMLElement>(`[data-place="${place}"]`)?.focus();
  }

  private nextLetter([row, column]: Place): string {
    const letters = this.board.types.map(({ letter }) => letter);
    return letters[(letters.indexOf(this.cells[row][column]) + 1) % letters.length];
  }

  private paint(places: Place[], letter: string, continued = false): void {
    if (this.fixed) return;
    const rows = this.cells.map((row) => [...row]);
    for (const [row, column] of places) rows[row][column] = letter;
    const cells = rows.map((row) => row.join(""));
    if (`${cells}` === `${this.cells}`) return;
    this.cells = cells;
    this.dispatchEvent(new CustomEvent("ws-cells", { detail: { cells, continued } }));
  }
}

function placeOf(target: EventTarget | null | undefined): Place | undefined {
  const cell = target instanceof Element ? target.closest<HTMLElement>("[data-place]") : null;
  return cell?.dataset.place?.split(",").map(Number) as Place | undefined;
}

/** A finger's first moves arrive before the browser has decided whether to scroll with it. */
function mayScroll(press: PointerEvent, move: PointerEvent): boolean {
  if (move.pointerType === "mouse") return false;
  const across = Math.abs(move.clientX - press.clientX);
  const eitherWay = getComputedStyle(move.target as Element).touchAction === "auto";
  return eitherWay || across < Math.max(TOUCH_SLOP, Math.abs(move.clientY - press.clientY));
}

/** The cells along a straight line, since a quick pointer skips some. */
function between(from: Place, to: Place): Place[] {
  const steps = Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]), 1);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const along = (axis: number) =>
      Math.round(from[axis] + ((to[axis] - from[axis]) * step) / steps);
    return [along(0), along(1)];
  });
}

define("ws-build-grid", PuzzleGrid);
