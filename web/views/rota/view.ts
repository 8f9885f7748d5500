import { html, type LitElement, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Answer, Choice, Clashing } from "../../contract/rota.ts";
import type { Sheet } from "../../contract/rota-sheet.ts";
import { type Fields, fieldsOfView, pick } from "../../fields.ts";
import { searchProgress } from "../../parts.ts";
import { Question } from "../../question.ts";
import { linkTo } from "../../share/dialog.ts";
import "../../share/copy.ts";
import { DOWNLOAD_DOUBT, printOrExplain } from "../../share/sandbox.ts";
import { Match } from "./match.ts";
import { AFRESH, RULES, setup } from "./setup.ts";
import { printedSize, steps } from "./steps.ts";
import { styles } from "./styles.ts";
import { timeline } from "./timeline.ts";
import "./touchline.ts";
import { TopicView } from "../topic-view.ts";

/** The fairest rota that a coach's rules allow, and a clock to follow it by. */
export default class RotaView extends TopicView {
  static override styles = [TopicView.styles, styles];
  static override properties = { sharing: { state: true }, replaced: { state: true } };

  protected override defaults = {
    players: "Ada, Bo, Cleo, Dev, Eli, Fay, Gus, Hana",
    places: "5",
    length: "40 min",
  };
  private readonly rota: Question<Answer> = new Question<Answer>(
    this,
    "rota",
    () => this.asked,
    (answer) => this.match.hear(answer, () => this.rota.stop()),
  );
  private readonly match = new Match(
    this,
    () => this.asked,
    (fields) => this.become(fields),
  );
  private sharing = false;
  /** What "Next game" replaced, until something else is changed. */
  private replaced?: Fields;

  protected override get asked(): Fields {
    return { ...super.asked, ...pick(this.fields, RULES) };
  }

  protected override update(changed: PropertyValues): void {
    this.match.follow();
    super.update(changed);
  }

  protected override render(): TemplateResult {
    const { value, error } = this.rota;
    const following = this.bare ? undefined : this.match.sheet;
    const clash = error && this.rota.fresh ? value?.clash : undefined;
    const sheet = following ?? value?.sheet;
    return html`<div class="card ${this.fitted ? "fitted" : ""}">
      <h2 class=${following ? "unseen" : ""}>Fair rota</h2>
      ${following ? this.touchline() : this.bare ? "" : this.inputs()}
      ${clash ? this.clash(clash) : following ? "" : this.trouble(this.rota)}
      ${sheet ? this.result(sheet, Boolean(following)) : ""}
    </div>`;
  }

  /** Set all the rota's fields, clearing those that are left out. */
  private become(fields: Fields): void {
    const names = [...Object.keys(this.defaults), ...RULES];
    this.change(Object.fromEntries(names.map((name) => [name, fields[name] ?? ""])));
  }

  /** A record of who was on is of no use once the squad or the rules are different. */
  private edit(patch: Fields): void {
    this.replaced = undefined;
    this.change(AFRESH);
    for (const [name, value] of Object.entries(patch)) this.type(name, value);
  }

  private touchline(): TemplateResult {
    return html`<ws-touchline class="screen" .match=${this.match} .revision=${this.match.revision}
      .trouble=${this.rota.error?.message ?? ""} @ws-next-game=${this.nextGame}></ws-touchline>`;
  }

  private inputs(): TemplateResult {
    const { match, replaced } = this;
    const undo = () => {
      this.become(replaced ?? {});
      this.replaced = undefined;
    };
    return html`<p class="lead screen">
        Fair playing time, with the fewest stoppages. Names stay on this device.
      </p>
      ${match.waiting && this.open ? notice("A match is still under way on this device.", "Back to the match", () => match.resume()) : ""}
      ${replaced ? notice("This is the next game. Its link carries everyone’s balance.", "Undo", undo) : ""}
      ${this.fields.lineups && this.open ? notice("This rota follows a game as it was played.", "Plan it afresh", () => this.edit({})) : ""}
      ${setup({
        locked: this.locked,
        defaults: this.defaults,
        sheet: this.rota.error ? undefined : (this.rota.value?.sheet ?? undefined),
        typed: (name) => this.typed(name) ?? "",
        error: (name) => this.rota.errorIn(name),
        edit: (patch) => this.edit(patch),
      })}`;
  }

  private clash({ cause, mends }: Clashing): TemplateResult {
    const { error } = this.rota;
    const field = error && "field" in error ? error.field : "";
    return html`<div class="clash">
      <p class="error" role="alert" id="${field}-error">${this.open ? cause : error?.message}</p>
      <div class="row screen">
        ${(this.open ? mends : []).map(
          ({ label, fields }) => html`<button @click=${() => this.edit(fields)}>${label}</button>`,
        )}
      </div>
    </div>`;
  }

  private result(sheet: Sheet, following: boolean): TemplateResult {
    const { value, error } = this.rota;
    const looking = value?.settled
      ? "Trying fewer stoppages"
      : sheet.ruled
        ? "Looking for better"
        : "Looking for fewer";
    const both = () => html`<div class="both">${steps(sheet)}${timeline(sheet, this.room)}</div>`;
    const choices = following || error ? [] : (value?.choices ?? []);
    return html`<div class="result" .style=${`--printed: ${printedSize(sheet)}pt`}>
      <div role="status">
        <h3>${sheet.headline}</h3>
        <p class="note">
          ${sheet.setting}. <span class=${sheet.proved ? "proved" : ""}>${sheet.claim}</span> ${sheet.remark}
        </p>
      </div>
      ${this.bare ? "" : this.actions(sheet, following)}
      ${guard([sheet, this.room], both)}
      ${choices.length > 1 ? this.tradeOff(choices) : ""}
      ${following ? "" : html`<div class="searching">${searchProgress(this.rota, looking)}</div>`}
    </div>`;
  }

  private actions(sheet: Sheet, following: boolean): TemplateResult {
    const ready = this.rota.fresh && !this.rota.error;
    const start = () => {
      this.rota.stop();
      this.replaced = undefined;
      this.match.open(sheet);
    };
    const planning = this.open && !following;
    const csv = `data:text/csv;charset=utf-8,${encodeURIComponent(this.sharing ? `\ufeff${sheet.csv}` : "")}`;
    return html`<div class="actions row screen">
        ${planning && sheet.timed ? html`<button class="primary" ?disabled=${!ready} @click=${start}>Match clock</button>` : ""}
        <button aria-expanded=${this.sharing} @click=${() => this.share()}>Copy as text</button>
        <button @click=${() => printOrExplain(this, linkTo(fieldsOfView(this.fields)))}>Print</button>
        ${planning && sheet.ruled ? html`<button ?disabled=${!ready} @click=${this.nextGame}>Next game</button>` : ""}
      </div>
      ${
        this.sharing
          ? html`<div class="sharing screen">
              <ws-copy label="the rota as text" rows="6" .text=${sheet.message}></ws-copy>
              <p class="note"><a download="rota.csv" href=${csv}>Download as a spreadsheet (CSV)</a> ${DOWNLOAD_DOUBT}</p>
            </div>`
          : ""
      }`;
  }

  /** One press both copies the text and shows it. */
  private async share(): Promise<void> {
    this.sharing = !this.sharing;
    await this.updateComplete;
    const copy = this.renderRoot.querySelector<LitElement>("ws-copy");
    await copy?.updateComplete;
    copy?.shadowRoot?.querySelector("button")?.click();
  }

  private nextGame(): void {
    const sheet = this.match.sheet ?? this.rota.value?.sheet;
    this.replaced = this.asked;
    this.match.close();
    this.change(sheet?.next_game ?? {});
    this.scrollIntoView();
  }

  private tradeOff(choices: Choice[]): TemplateResult {
    const choice = ({ stoppages, spread, share, proved, chosen, max_stoppages }: Choice) => {
      const said = html`<b>${stoppages} ${stoppages === 1 ? "stoppage" : "stoppages"}</b>
        <span class="gap"><i .style=${`width: ${100 * share}%`}></i></span>
        <span>${spread}${proved ? "" : html`<small> best found</small>`}</span>`;
      return this.open
        ? html`<button class="choice" aria-current=${chosen} @click=${() => this.edit({ max_stoppages })}>${said}</button>`
        : html`<p class="choice" aria-current=${chosen}>${said}</p>`;
    };
    return html`<div class="choices screen">
      <h4>Fewer stoppages, or fairer?</h4>
      <p class="note">The spread is the gap between whoever ends furthest ahead of their share and whoever ends furthest behind.</p>
      <div>${choices.map(choice)}</div>
    </div>`;
  }
}

function notice(text: string, action: string, act: () => void): TemplateResult {
  return html`<p class="notice row screen"><span>${text}</span><button @click=${act}>${action}</button></p>`;
}
