/** <ws-rota-result>: one rota's headline, pitch pictures, steps and chart. Its slot holds more buttons. */

import { html, LitElement, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { RotaMoment, RotaSheet } from "../../contract/rota-page-sheet.ts";
import { define } from "../../define.ts";
import "../../player/chart.ts";
import "../../share/copy.ts";
import { DOWNLOAD_DOUBT, printOrExplain } from "../../share/sandbox.ts";
import { base } from "../../styles.ts";
import { pitch, pitchStyles } from "./pitch.ts";
import { resultStyles } from "./result-styles.ts";
import { instructions, printedSize, steps } from "./steps.ts";

const MOST_PICTURES = 40;

class RotaResult extends LitElement {
  static override properties = {
    sheet: { attribute: false },
    link: { attribute: false },
    bare: { type: Boolean },
    brief: { type: Boolean },
    sharing: { state: true },
  };
  static override styles = [base, pitchStyles, resultStyles];

  declare sheet: RotaSheet;
  /** The address that opens this rota by itself. */
  link = "";
  /** Whether it has no buttons; and whether it leaves out the headline and the pictures. */
  bare = false;
  brief = false;
  private sharing = false;

  protected override render(): TemplateResult {
    const { sheet } = this;
    const body = () => html`${this.brief ? "" : pictures(sheet.moments)}
      <div class="both">
        ${steps(sheet)}
        <div class="chart" data-figure="The rota">
          <div class="totals">${instructions(sheet.totals)}</div>
          <ws-chart .chart=${sheet.chart}></ws-chart>
          <p class="note">${sheet.balance}</p>
        </div>
      </div>`;
    const sizes = `--printed: ${printedSize(sheet)}pt; --lanes: ${sheet.chart.lanes.length}`;
    return html`<div class="result" .style=${sizes}>
      <div role="status" class="headline" ?hidden=${this.brief}>
        <h3>${sheet.headline}</h3>
        <p class="note">
          ${sheet.setting}. ${sheet.fairness}
          <span class=${sheet.proved ? "proved" : ""}>${sheet.claim}</span> ${sheet.remark}
        </p>
      </div>
      ${this.bare ? "" : this.actions()} ${guard([sheet, this.brief], body)}
    </div>`;
  }

  private actions(): TemplateResult {
    const { message, csv } = this.sheet;
    const sharing = () => html`<div class="sharing screen">
      <ws-copy label="the rota as text" rows="6" .text=${message}></ws-copy>
      <p class="note">
        <a download="rota.csv" href="data:text/csv;charset=utf-8,${encodeURIComponent(`\ufeff${csv}`)}">Download as a spreadsheet (CSV)</a>
        ${DOWNLOAD_DOUBT}
      </p>
    </div>`;
    return html`<div class="actions row screen">
        <slot></slot>
        <button aria-expanded=${this.sharing} @click=${this.share}>Copy as text</button>
        <button @click=${() => printOrExplain(this, this.link)}>Print</button>
      </div>
      ${this.sharing ? sharing() : ""}`;
  }

  /** One press both copies the text and shows it. */
  private async share(): Promise<void> {
    this.sharing = !this.sharing;
    await this.updateComplete;
    const copy = this.renderRoot.querySelector<LitElement>("ws-copy");
    await copy?.updateComplete;
    copy?.shadowRoot?.querySelector("button")?.click();
  }
}

/** A pitch for each lineup, side by side to swipe through. */
function pictures(moments: RotaMoment[]): TemplateResult | "" {
  if (!moments[0].pitch.length || moments.length > MOST_PICTURES) return "";
  return html`<div class="pictures scroll screen" tabindex="0" role="group" aria-label="Each lineup">
    ${moments.map((moment) => html`<div><h4>${moment.label}</h4>${pitch(moment)}</div>`)}
  </div>`;
}

define("ws-rota-result", RotaResult);
