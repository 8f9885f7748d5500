"""Print, as JSON, the plan view's answers to the presets and the modules that they imported.

They are computed natively, which is several times faster than in Pyodide and gives the same.
"""

import json
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def last_update(ask: dict[str, str]) -> object:
    """The final answer, or None with a warning if there is none."""
    from whistlestop.views import bridge

    job, update = bridge.start("plan", json.dumps(ask)), None
    try:
        while "done" not in (message := json.loads(bridge.step(job))):
            if "error" in message:
                raise ValueError(message["error"]["message"])
            update = message.get("update", update)
    except Exception as error:
        print(f"Warning: the preset {ask} has no answer: {error!r}", file=sys.stderr)
    return update


def main() -> None:
    sys.path.insert(0, str(ROOT / "py"))
    before = set(sys.modules)
    presets = json.loads((ROOT / "web/presets.json").read_text("utf-8"))
    answers = [last_update(preset["ask"]) for preset in presets]
    print(json.dumps({"answers": answers, "imported": sorted(set(sys.modules) - before)}))


if __name__ == "__main__":
    main()
