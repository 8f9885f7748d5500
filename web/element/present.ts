/** Presents a view on the whole screen, in large type, stepped by a keyboard or a clicker. */

import { html, render } from "lit";
import { marked, within } from "../player/marked.ts";
import type { Playable } from "../root.ts";
import { keepFitted } from "./fit-content.ts";
import { holdsLines, isUsed, PAGING } from "./keys.ts";

const WAYS: Record<string, "next" | "back"> = {
  " ": "next",
  ArrowRight: "next",
  ArrowDown: "next",
  PageDown: "next",
  ArrowLeft: "back",
  ArrowUp: "back",
  PageUp: "back",
};
/** Views put their pictures side by side from 46 em, and the box has a margin. */
const WIDTH_EM = 49;
const HEIGHT_EM = 32;
const LEAST_PICTURE_EM = 15;

const RULES = `
  .whistlestop[data-fitted] {
    position: fixed;
    z-index: 2147483647;
    inset: 0;
    display: grid;
    grid-template: 1fr auto / minmax(0, 1fr);
    padding: 0.6em 0.8em 0.3em;
    border-radius: 0;
    outline: 0;
  }
  .whistlestop[data-fitted] .inner { width: 100%; max-width: none; margin: auto; }
  .whistlestop[data-fitted]:not([data-inputs]) { --presented: none; }
  .whistlestop[data-fitted] :is(ws-header, ws-tabs, ws-tools),
  .whistlestop[data-fitted]:not([data-inputs]) ws-editor { display: none; }
  .presenter { position: sticky; bottom: -0.5em; padding: 0.4em 0; background: var(--paper); font-size: max(12px, 0.6em); }
  .presenter .note { margin-right: auto; font-size: 1em; }`;

/** Returns the function that ends the presentation. */
export function start(host: HTMLElement & Playable, box: HTMLElement): () => void {
  const root = box.getRootNode() as ShadowRoot;
  const [opener] = marked(root, ":focus").slice(-1);
  const leave = () => box.dispatchEvent(new CustomEvent("ws-fields", { detail: { present: "" } }));
  const ended = new AbortController();
  const { signal } = ended;
  const bar = presenterBar(box, leave, signal);
  // The host keeps its place in the page, and a frame its height.
  const place = `:host { min-height: ${host.offsetHeight}px; }`;
  box.append(bar);
  const unfit = keepFitted(box, place + RULES, () => {
    const largest = Math.max(
      16,
      Math.min(box.offsetWidth / WIDTH_EM, box.offsetHeight / HEIGHT_EM),
    );
    return { smallest: largest * 0.7, largest, picture: LEAST_PICTURE_EM };
  });
  listenForKeys(box, leave, signal);
  // The browser keeps Escape to itself in full screen.
  box.addEventListener("fullscreenchange", () => root.fullscreenElement || leave(), { signal });
  // Space should step on, not press again what the mouse has just pressed.
  const refocus = (event: MouseEvent) =>
    event.detail && marked(root, "button:focus").length && box.focus();
  box.addEventListener("click", refocus, { signal });
  host.pause();
  // A plan starts from its beginning. In Learn, a seek would give the answer away.
  if (box.querySelector("ws-plan-view")) host.seek(0);
  box.tabIndex = -1;
  box.focus();
  fillScreen(box);
  return () => {
    ended.abort();
    unfit();
    bar.remove();
    for (const name of ["tabindex", "data-inputs"]) box.removeAttribute(name);
    if (root.fullscreenElement) void document.exitFullscreen();
    opener?.focus();
  };
}

/** Without a click, in a frame that forbids it or on an iPhone, it fills the window instead. */
function fillScreen(box: HTMLElement): void {
  if (document.fullscreenEnabled) box.requestFullscreen().catch(() => {});
}

function presenterBar(box: HTMLElement, leave: () => void, signal: AbortSignal): HTMLElement {
  const bar = Object.assign(document.createElement("div"), { className: "presenter row screen" });
  const draw = () =>
    render(
      html`<span class="note">Space, arrows or Page Down to step</span>
        <button ?hidden=${!within(box, "ws-editor, .inputs").length} aria-pressed=${box.hasAttribute("data-inputs")}
          @click=${toggleInputs}>Change the numbers</button>
        <button ?hidden=${!document.fullscreenEnabled || box.matches(":fullscreen")}
          @click=${() => fillScreen(box)}>Full screen</button>
        <button @click=${leave}>Stop presenting</button>`,
      bar,
    );
  const toggleInputs = () => {
    box.toggleAttribute("data-inputs");
    draw();
  };
  box.addEventListener("fullscreenchange", draw, { signal });
  // Another view may have other inputs.
  const sizes = new ResizeObserver(() => requestAnimationFrame(draw));
  sizes.observe(box.firstElementChild as Element);
  signal.addEventListener("abort", () => sizes.disconnect());
  draw();
  return bar;
}

function listenForKeys(box: HTMLElement, leave: () => void, signal: AbortSignal): void {
  const press = (event: KeyboardEvent) => {
    // Nothing behind the presentation should turn its page.
    event.stopPropagation();
    const way = event.key === " " && event.shiftKey ? "back" : WAYS[event.key];
    if (event.key === "Escape") leave();
    if (!way || event.ctrlKey || event.metaKey || event.altKey) return;
    if (step(box, way)) event.preventDefault();
  };
  box.addEventListener("keydown", (event) => isUsed(event) || press(event), { signal });
  // A clicker must work wherever the focus is, and the focus may have gone with its control.
  const early = (event: KeyboardEvent) => {
    const path = event.composedPath();
    const clicker = PAGING.includes(event.key) && !holdsLines(path[0] as HTMLElement);
    if (clicker || !path.includes(box)) press(event);
  };
  addEventListener("keydown", early, { signal, capture: true });
}

/** Work the first control that can go that way, a player's before any other. False if none. */
function step(box: HTMLElement, way: "next" | "back"): boolean {
  const controls = marked(box, `[data-step="${way}"], input[data-step]`).filter(
    (control) => !control.matches(':disabled, [aria-disabled="true"]'),
  );
  const inPlayer = (control: HTMLElement) => Number(Boolean(control.closest(".transport")));
  return controls
    .sort((one, other) => inPlayer(other) - inPlayer(one))
    .some((control) => {
      if (control instanceof HTMLInputElement) return nudge(control, way);
      control.dispatchEvent(
        new MouseEvent("click", { bubbles: true, composed: true, cancelable: true }),
      );
      return true;
    });
}

function nudge(slider: HTMLInputElement, way: "next" | "back"): boolean {
  const before = slider.value;
  slider.stepUp(way === "next" ? 1 : -1);
  if (slider.value === before) return false;
  for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type, { bubbles: true }));
  return true;
}
