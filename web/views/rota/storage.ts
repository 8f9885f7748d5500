/** The rota's storage. It is always the device's and never a host's, as it holds children's names. */

const PREFIX = "whistlestop:";

/** What is stored under a key. It may be anything, so callers check its shape. */
export function load(key: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(localStorage.getItem(PREFIX + key) ?? "{}"));
  } catch {
    return {};
  }
}

/** Store a value, or remove it. It is false if the browser refuses, as a full or private one may. */
export function store(key: string, value: object | undefined): boolean {
  try {
    if (value) localStorage.setItem(PREFIX + key, JSON.stringify(value));
    else localStorage.removeItem(PREFIX + key);
    return true;
  } catch {
    return false;
  }
}

/** Call the listener whenever another tab changes a key. */
export function watch(key: string, listener: () => void): void {
  addEventListener("storage", (event) => [null, PREFIX + key].includes(event.key) && listener());
}
