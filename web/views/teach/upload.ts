/** A file that a lecturer opens for Python to read, and the button that opens it. */

import { html, type TemplateResult } from "lit";
import { base64 } from "../../base64.ts";

/** Enough for Python to see that a file is past its limit. */
const MOST_BYTES = 21 * 2 ** 20;

/** A file's name, and its bytes in base 64. */
export type Upload = { name: string; data: string };

export async function uploadOf(file: File): Promise<Upload> {
  return { name: file.name, data: await base64(file.slice(0, MOST_BYTES)).catch(() => "unread") };
}

/** A button, beside the open file's name or else a hint. */
export function filePicker(
  label: string,
  upload: Upload | undefined,
  hint: string,
  onChange: (upload?: Upload) => void,
): TemplateResult {
  const choose = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) void uploadOf(input.files[0]).then(onChange);
    input.value = "";
  };
  const browse = ({ target }: Event) =>
    (target as Element).parentElement?.querySelector("input")?.click();
  return html`<div class="row">
    <input type="file" hidden @change=${choose} />
    <button @click=${browse}>${label}</button>
    <span class="note">${upload ? `Using ${upload.name}.` : hint}</span>
    ${upload ? html`<button class="small" aria-label="Close ${upload.name}" @click=${() => onChange()}>Close</button>` : ""}
  </div>`;
}
