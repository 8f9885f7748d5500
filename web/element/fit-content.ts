/** Makes a view fill a box of fixed height: by the size of its text first, then of its picture. */

/** The sizes of text that may be used, in pixels, and the least height of a picture, in em. */
export interface Limits {
  smallest: number;
  largest: number;
  picture: number;
}

const TALLEST_PICTURE_EM = 40;
/** Content may shrink by this much before it is fitted again, so that it seldom moves. */
const SLACK_EM = 2;

/** Keep a box's content fitted as either changes. Returns the function that undoes it. */
export function keepFitted(box: HTMLElement, rules: string, limits: () => Limits): () => void {
  const root = box.getRootNode() as ShadowRoot;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@media screen {
    .whistlestop[data-fitted] {
      --fitted: none;
      --picture-height: var(--fitted-picture);
      min-height: 0;
      overflow: auto;
      font-size: var(--fitted-text);
    }
    .whistlestop[data-fitted] footer { display: none; }
    ${rules}
  }`);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  box.toggleAttribute("data-fitted", true);
  const content = box.firstElementChild as HTMLElement;
  let fitted = { room: "", height: 0, text: 0 };
  let request = 0;
  const refit = () => {
    const room = `${box.offsetWidth} ${box.offsetHeight}`;
    const shrunk = fitted.height - content.offsetHeight;
    const holds = shrunk === 0 || (!overflows(box) && Math.abs(shrunk) < SLACK_EM * fitted.text);
    if (!box.offsetHeight || (room === fitted.room && holds)) return;
    const text = fit(box, limits());
    fitted = { room, text, height: content.offsetHeight };
  };
  const sizes = new ResizeObserver(() => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(refit);
  });
  refit();
  sizes.observe(box, { box: "border-box" });
  sizes.observe(content);
  return () => {
    sizes.disconnect();
    cancelAnimationFrame(request);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    box.removeAttribute("data-fitted");
  };
}

function overflows(box: HTMLElement): boolean {
  return box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth;
}

/** Returns the size of text that it chose. */
function fit(box: HTMLElement, { smallest, largest, picture }: Limits): number {
  const { scrollTop } = box;
  const fits = (text: number, height: number) => {
    box.style.setProperty("--fitted-text", `${text}px`);
    box.style.setProperty("--fitted-picture", `${Math.floor(height * text)}px`);
    return !overflows(box);
  };
  // A scroll bar from one trial would narrow the next.
  box.style.overflow = "hidden";
  const text = greatest(smallest, largest, (text) => fits(text, picture));
  const height = greatest(picture, TALLEST_PICTURE_EM, (height) => fits(text, height));
  fits(text, height);
  box.style.overflow = "";
  box.scrollTop = scrollTop;
  return text;
}

/** The greatest value that passes, to a quarter; or the least, if none does. */
function greatest(least: number, most: number, passes: (value: number) => boolean): number {
  if (passes(most)) return most;
  let [low, high] = [least, most];
  while (high - low > 0.25) {
    const middle = (low + high) / 2;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}
