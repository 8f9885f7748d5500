/** The base class of views that have their own text fields and draw to their width. */

import { type CSSResultGroup, css, type TemplateResult } from "lit";
import { type Fields, pick } from "../fields.ts";
import { errorLine, textField } from "../parts.ts";
import type { Question } from "../question.ts";
import type { Refusal } from "../runtime/python.ts";
import { View } from "./view.ts";

/** A view with a few text fields of its own, and drawings that follow its width. */
export class TopicView extends View {
  static override styles: CSSResultGroup = [
    View.styles,
    css`
      :host {
        /* The page's own wash is lost on a dark card. */
        --wash: color-mix(in srgb, var(--ink) 6%, var(--card));
        container-type: inline-size;
      }
      .lead {
        display: var(--fitted, block);
      }
      .inputs {
        display: var(--presented, flex);
        align-items: end;
        margin-bottom: 0.75em;
      }
      .inputs .field {
        width: 6.5em;
      }
      svg text {
        fill: var(--soft);
        font-size: 0.8em;
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  /** What each field holds until the reader types, and what it means when emptied. */
  protected defaults: Fields = {};
  /** The width of the element of class `measured`, and the size of the text, in pixels. */
  protected room = { width: 600, em: 16 };
  private readonly emptied = new Set<string>();
  private readonly sizes = new ResizeObserver(([{ contentRect, target }]) => {
    if (!contentRect.width || contentRect.width === this.room.width) return;
    const em = Number.parseFloat(getComputedStyle(target).fontSize);
    this.room = { width: contentRect.width, em };
    // Drawing again within the observer's own turn would be reported as a loop.
    requestAnimationFrame(() => this.requestUpdate());
  });
  private measured: Element | null = null;

  /** The fields as they go to Python, with the defaults filled in. */
  protected get asked(): Fields {
    return { ...this.defaults, ...pick(this.fields, Object.keys(this.defaults)) };
  }

  /** Whether the reader may change anything. */
  protected get open(): boolean {
    return !this.locked && !this.bare;
  }

  /** The text to show in a field. */
  protected typed(name: string): string {
    return this.fields[name] || (this.emptied.has(name) ? "" : this.defaults[name]);
  }

  /** Take what the reader has typed in a field. */
  protected type(name: string, value: string): void {
    this.emptied.add(name);
    this.change({ [name]: value });
    this.requestUpdate();
  }

  /** A labelled text field, marked when the question refuses it. */
  protected input<T>(question: Question<T>, name: string, label: string): TemplateResult {
    return textField({
      name,
      label,
      value: this.typed(name),
      placeholder: this.defaults[name],
      error: question.errorIn(name),
      onInput: (value) => this.type(name, value),
    });
  }

  /** The message of a refusal, if there is one. */
  protected trouble<T>({ error }: Question<T>): TemplateResult | "" {
    return errorLine(error?.message, (error as Refusal | undefined)?.field ?? undefined);
  }

  protected override updated(): void {
    const measured = this.renderRoot.querySelector(".measured");
    if (measured === this.measured) return;
    this.sizes.disconnect();
    this.measured = measured;
    if (!measured) return;
    this.sizes.observe(measured);
    // The observer reports a frame late, and that frame would be drawn at a guessed width.
    const { paddingLeft, paddingRight, fontSize } = getComputedStyle(measured);
    const [left, right, em] = [paddingLeft, paddingRight, fontSize].map(Number.parseFloat);
    if (!measured.clientWidth) return;
    this.room = { width: measured.clientWidth - left - right, em };
    queueMicrotask(() => this.requestUpdate());
  }
}

/** Of labels in order along a line, those that can be drawn without touching the one before. */
export function uncrowded<T>(labels: T[], span: (label: T) => [number, number]): T[] {
  let taken = Number.NEGATIVE_INFINITY;
  return labels.filter((label) => {
    const [from, to] = span(label);
    if (from < taken) return false;
    taken = to;
    return true;
  });
}
