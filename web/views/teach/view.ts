/** Teach: the place that gathers what a lecturer needs. */

import { css, html, type TemplateResult } from "lit";
import { View } from "../view.ts";
import { doors } from "./doors.ts";

export default class TeachView extends View {
  static override styles = [
    View.styles,
    css`
      .doors {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(15em, 100%), 1fr));
        gap: 0.6em;
        padding: 0;
        list-style: none;
      }
      .doors a {
        font: 600 1.1em var(--serif);
      }
      .doors p {
        margin: 0.2em 0 0;
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`<h2>Teach</h2>
      <p class="lead">Everything here runs in the browser. There are no accounts, and no server.</p>
      ${doors()}`;
  }
}
