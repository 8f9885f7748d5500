/** Keeps the keys that the element uses from reaching a slide deck or other page around it. */

const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];
const ALONG = [...ARROWS, "Home", "End"];
export const PAGING = ["PageUp", "PageDown"];
const EDITING = [...ALONG, "Backspace", "Delete", "Insert", "Enter", "Dead", "Process"];
const PRESSING = [" ", "Enter"];
/** What the inputs that hold no text use. */
const BY_TYPE: Record<string, string[]> = {
  range: [...ALONG, ...PAGING],
  radio: [...ARROWS, " "],
  checkbox: [" "],
  button: PRESSING,
  submit: PRESSING,
  file: PRESSING,
};

/** Keep from the host page the keys that something inside the element uses. Others go on to it. */
export function keepKeys(element: HTMLElement): void {
  for (const type of ["keydown", "keypress", "keyup"] as const) {
    element.addEventListener(type, (event) => isUsed(event) && event.stopPropagation());
  }
}

/** Whether a handler has taken the key, or the control with the focus is about to. */
export function isUsed(event: KeyboardEvent): boolean {
  const path = event.composedPath();
  const inDialog = path.some((node) => node instanceof HTMLDialogElement);
  return event.defaultPrevented || inDialog || uses(path[0] as HTMLElement, event);
}

/** Whether Page Up and Page Down have lines of text to move through. */
export function holdsLines(target: HTMLElement): boolean {
  return (
    target.isContentEditable ||
    (target instanceof HTMLTextAreaElement && target.value.includes("\n"))
  );
}

function uses(target: HTMLElement, event: KeyboardEvent): boolean {
  const { key } = event;
  if (holdsLines(target)) return edits(event) || PAGING.includes(key);
  if (target instanceof HTMLTextAreaElement) return edits(event);
  if (target instanceof HTMLInputElement)
    return BY_TYPE[target.type]?.includes(key) ?? edits(event);
  if (target instanceof HTMLSelectElement) return edits(event) || PAGING.includes(key);
  if (target.matches("button, summary")) return PRESSING.includes(key);
  if (target.matches("a[href]")) return key === "Enter";
  return target.tabIndex >= 0 && scrolls(target, key);
}

function edits({ key, ctrlKey, metaKey, altKey, isComposing }: KeyboardEvent): boolean {
  if (isComposing || EDITING.includes(key) || key === "Unidentified") return true;
  // AltGr arrives as Ctrl and Alt, and types a letter.
  const shortcut = metaKey || (ctrlKey && !altKey);
  return shortcut ? /^[acvxyz]$/i.test(key) : [...key].length === 1;
}

function scrolls(box: HTMLElement, key: string): boolean {
  if (key === "ArrowLeft" || key === "ArrowRight") return box.scrollWidth > box.clientWidth;
  return [...ALONG, ...PAGING, " "].includes(key) && box.scrollHeight > box.clientHeight;
}
