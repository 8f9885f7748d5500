/** Makes the snapshot, in an interpreter of its own, so that nothing a reader typed is in it. */

import { fetchEngine, reportStart } from "./boot";
import { LeanInterpreter } from "./lean-interpreter";
import { manifest } from "./manifest";
import { keepSnapshot, opened, packed, type Snapshot } from "./snapshot";

reportStart(async (progress) => {
  const engine = fetchEngine(manifest.lean.glue);
  const lean = await LeanInterpreter.boot(engine, { _makeSnapshot: true });
  await lean.add("rest");
  // These signs of life keep a slow device's worker from being given up.
  progress(1);
  try {
    const memory = lean.snapshot();
    const snapshot = packed(memory);
    progress(1);
    const restored = await LeanInterpreter.restore(
      engine,
      checked(opened(snapshot.clone()), memory),
    );
    if (simplestPlan(restored) !== simplestPlan(lean)) throw new Error("The two plans differ.");
    await keepSnapshot(snapshot);
  } catch {
    await keepSnapshot();
  }
});

/** The same snapshot, but it fails unless the restored memory equals the original, empty pages too. */
function checked(snapshot: Snapshot, memory: Uint8Array): Snapshot {
  const original = memory.subarray(snapshot.header.length);
  const fill: Snapshot["fill"] = async (heap) => {
    await snapshot.fill(heap);
    if (original.some((byte, at) => byte !== heap[at])) throw new Error("The two memories differ.");
  };
  return { ...snapshot, fill };
}

function simplestPlan(lean: LeanInterpreter): string {
  return lean.step(lean.start("plan", JSON.stringify(manifest.simplest)));
}
