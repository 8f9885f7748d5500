"""Answer questions ahead of time, so that a view can be drawn before Python has started.

It reads a JSON list of {"question", "ask"}, and prints the answers with the modules that the plan
view imported. They are computed natively, which is faster than in Pyodide and gives the same.
"""

import json
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def last_update(question: str, ask: dict[str, str]) -> object:
    """The final answer, or None with a warning if there is none."""
    from whistlestop.views import bridge

    job, update = bridge.start(question, json.dumps(ask)), None
    try:
        while "done" not in (message := json.loads(bridge.step(job))):
            if "error" in message:
                raise ValueError(message["error"]["message"])
            update = message.get("update", update)
    except Exception as error:
        print(f"Warning: {question} has no answer to {ask}: {error!r}", file=sys.stderr)
    return update


def main() -> None:
    """Print the answers to the questions on standard input."""
    sys.path.insert(0, str(ROOT / "py"))
    before, imported = set(sys.modules), set()
    answers = []
    for each in json.loads(sys.stdin.buffer.read()):
        answers.append({**each, "answer": last_update(each["question"], each["ask"])})
        # The plans come first.
        if each["question"] == "plan":
            imported = set(sys.modules) - before
    print(json.dumps({"answers": answers, "imported": sorted(imported)}))


if __name__ == "__main__":
    main()
