/** The styles of the player. */

import { css } from "lit";

export const playerStyles = css`
  :host {
    container-type: inline-size;
  }
  .player {
    --full: var(--picture-height, var(--height));
    --canvas-height: var(--full);
    display: grid;
    gap: 0.6em 1.5em;
  }
  .pictures {
    display: flex;
    gap: 1.5em;
  }
  .stage,
  .chart {
    flex: 1 1 0;
    min-width: 0;
  }
  .chart {
    --canvas-height: calc(var(--full) - 2.1em);
  }
  .working {
    flex: 0 1 auto;
    max-width: 15em;
  }
  /* Nothing moves as the whistle comes and goes. */
  .stage .title {
    height: 1.5em;
    overflow: hidden;
  }
  .title .halt {
    color: var(--accent);
  }
  .title .halt .icon {
    vertical-align: -0.25em;
    font-size: 1.2em;
  }
  .sentence {
    display: flex;
    margin: 0;
    font: 1.1em / 1.35 var(--serif);
    overflow-wrap: anywhere;
  }
  /* The longest sentence stands unseen beside it, so that the height never changes. */
  .sentence > span,
  .sentence::after {
    flex: 0 0 100%;
  }
  .sentence::after {
    margin-left: -100%;
    content: attr(data-longest);
    visibility: hidden;
  }
  .rule,
  details {
    display: var(--fitted, block);
    margin: 0;
  }
  details .scroll {
    max-height: 22em;
    font-size: 0.9em;
  }
  .waiting {
    display: grid;
    min-height: var(--picture-height, 18em);
    place-content: center;
    color: var(--soft);
    text-align: center;
  }
  @container (width < 50em) {
    /* Three parts side by side would each be too narrow to read. */
    .stage + .chart + .working {
      display: var(--fitted, block);
    }
  }
  @container (width < 46em) {
    .player {
      grid-template-columns: minmax(0, 1fr);
    }
    .pictures {
      display: contents;
    }
    .stage + .chart,
    .working,
    .rule,
    details {
      display: var(--fitted, block);
      order: 1;
      max-width: none;
    }
    .stage {
      --canvas-height: var(--picture-height, calc(var(--height) * 1.5 - 14.5em));
    }
    .working ol {
      display: flex;
      flex-wrap: wrap;
      gap: 0.3em;
    }
  }
  @container (width < 30em) {
    .sentence {
      font-size: 1em;
    }
  }
`;
