/** The styles of the Embed dialog. */

import { css } from "lit";

export const embedStyles = css`
  dialog {
    --width: 62em;
  }
  .choices {
    align-items: end;
    margin: 0.5em 0;
  }
  .field.height {
    width: 8em;
  }
  .choices > .note {
    min-height: 2.7em;
    margin: 0;
  }
  .snippets {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 20em), 1fr));
    gap: 0 1.5em;
  }
  ol {
    margin-top: 0;
    padding-left: 1.4em;
  }
  ol:has(> :only-child) {
    padding: 0;
    list-style: none;
  }
  .loopback {
    margin: 0;
    padding: 0.5em 0.8em;
    border: 1px solid var(--accent);
    border-radius: 0.5em;
    font-size: 0.9em;
  }
  .cors {
    margin: 0.6em 0 0;
  }
  .activity p {
    flex: 1 1 20em;
    margin: 0;
  }
  .preview {
    border: 1px dashed var(--edge);
    border-radius: 0.7em;
  }
`;
