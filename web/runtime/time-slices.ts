/** Shares one thread among jobs that work a step at a time. */

/** Until a job has run this long, it goes before all older ones. */
const HEAD_START_MS = 300;

type Turn = { step(): void; spent: number };

/** Newest first. */
let turns: Turn[] = [];
let isDue = false;
const channel = new MessageChannel();

/** Call `step` over and over, in turn with the others. The result stops the calls. */
export function runInSlices(step: () => void): () => void {
  const turn = { step, spent: 0 };
  turns.unshift(turn);
  requestTurn();
  return () => {
    turns = turns.filter((other) => other !== turn);
  };
}

/** A message to ourselves lets the page's messages in, without a timer's least delay. */
function requestTurn() {
  if (!isDue) channel.port2.postMessage(null);
  isDue = true;
}

channel.port1.onmessage = () => {
  isDue = false;
  if (turns.length === 0) return;
  // The newest, so that typing is answered; then the one that has had least, so that none starves.
  const turn =
    turns.find(({ spent }) => spent < HEAD_START_MS) ??
    turns.reduce((least, other) => (other.spent < least.spent ? other : least));
  const before = performance.now();
  turn.step();
  turn.spent += performance.now() - before;
  requestTurn();
};
