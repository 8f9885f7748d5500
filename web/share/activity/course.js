// Runs in a downloaded activity, before the element starts. It opens the chosen view and, if a
// course system offers SCORM 1.2, reports to it and keeps the student's work there.
(() => {
  const MOST_SUSPENDED = 4096;
  const SAVE_AFTER_MS = 300;
  const RETRY_AFTER_MS = [500, 1000, 2000, 5000, 15000];
  const NOT_INITIALIZED = "301";
  const element = document.querySelector("whistle-stop");
  const { fields, task, activity } = element.dataset;

  /** A course system passes no # on. A link that has one still shows its view alone. */
  function open(resumed) {
    const asked = new URLSearchParams(location.hash.slice(1) || resumed || fields);
    if (!asked.has("controls")) asked.set("controls", "full");
    location.replace(`${location.href.split("#")[0]}#${asked}`);
  }

  /** The course system's object, in this frame or one around it. */
  function findApi(start) {
    for (let frame = start; frame; frame = frame === frame.parent ? null : frame.parent) {
      try {
        if (frame.API?.LMSInitialize) return frame.API;
      } catch {
        // A frame from another origin may still have a parent from ours.
      }
    }
  }

  /** The work that the course system has on record. */
  function suspended(api) {
    try {
      const { at, kept } = JSON.parse(api.LMSGetValue("cmi.suspend_data"));
      return { at, kept: { ...kept } };
    } catch {
      return { kept: {} };
    }
  }

  /** The work as text that fits, less whatever was touched longest ago. */
  function packed({ at, kept }) {
    const entries = Object.entries(kept);
    for (let dropped = 0; dropped <= entries.length; dropped++) {
      const text = JSON.stringify({ at, kept: Object.fromEntries(entries.slice(dropped)) });
      if (text.length <= MOST_SUSPENDED) return text;
    }
    return "";
  }

  /** A duration as HH:MM:SS. */
  function clock(milliseconds) {
    const seconds = Math.round(milliseconds / 1000);
    const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    return parts.map((part) => String(part).padStart(2, "0")).join(":");
  }

  /** A line above the activity, for telling the student whether their work has been saved. */
  function notice(retry) {
    const line = document.createElement("p");
    const button = Object.assign(document.createElement("button"), { onclick: retry });
    button.textContent = "Try now";
    line.setAttribute("role", "alert");
    element.before(line);
    return (failed) => {
      if (failed === line.contains(button)) return;
      const [back, ink] = failed ? ["#fde3dc", "#7d1d0c"] : ["#dff3e6", "#14492d"];
      line.style.cssText = `position: sticky; top: 0; z-index: 9; margin: 0; padding: 0.6em 1em;
        font: 600 1em system-ui, sans-serif; background: ${back}; color: ${ink}`;
      const text = failed
        ? "Your work and score are not saved: the course system is not answering. " +
          "Keep this page open while it tries again. "
        : "Your work and score are now saved.";
      line.replaceChildren(text, failed ? button : "");
    };
  }

  /** Report to a course system, and keep the work there. Returns the address to resume at. */
  function attend(api) {
    const get = (name) => String(api.LMSGetValue(`cmi.core.${name}`) ?? "");
    const succeeded = (result) => String(result) === "true";
    const lastError = () => String(api.LMSGetLastError?.());
    const tell = notice(save);
    const work = { kept: {} };
    const result = { score: undefined, complete: false };
    let [connected, finished, failures] = [false, false, 0];
    let timer;

    /** Begin the session, or find it begun already, as it is after the frame is reloaded. */
    function connect() {
      const begun = succeeded(api.LMSInitialize(""));
      if (!begun && !(lastError() === "101" && get("lesson_status") && lastError() === "0")) return;
      const earlier = suspended(api);
      work.at ??= earlier.at;
      work.kept = { ...earlier.kept, ...work.kept };
      work.kept.student = { name: get("student_name"), id: get("student_id") };
      connected = true;
      // The view was drawn before the student and their work were known.
      if (failures) element.shadowRoot?.querySelector(".view")?.requestUpdate();
    }
    /** Send everything, and say whether it was taken. A score is never lowered. */
    function commit() {
      const status = get("lesson_status");
      const values = { exit: "suspend", session_time: clock(performance.now()) };
      if (result.score >= Number(get("score.raw")))
        Object.assign(values, { "score.min": 0, "score.max": 100, "score.raw": result.score });
      if (result.complete && status !== "passed") values.lesson_status = "completed";
      else if (["", "not attempted"].includes(status)) values.lesson_status = "incomplete";
      const replies = Object.entries(values).map(([name, value]) =>
        api.LMSSetValue(`cmi.core.${name}`, String(value)),
      );
      replies.push(api.LMSSetValue("cmi.suspend_data", packed(work)), api.LMSCommit(""));
      if (replies.every(succeeded)) return true;
      connected = lastError() !== NOT_INITIALIZED;
      return false;
    }
    function save() {
      clearTimeout(timer);
      if (finished) return;
      // A scored view keeps its own place; any other has it in the address.
      if (!task && element.getAttribute("state") === "ready") work.at = location.hash.slice(1);
      let saved = false;
      try {
        if (!connected) connect();
        saved = connected && commit();
      } catch {
        // Some course systems throw when their server cannot be reached.
      }
      tell(!saved);
      if (!saved) timer = setTimeout(save, RETRY_AFTER_MS[failures] ?? RETRY_AFTER_MS.at(-1));
      failures = saved ? 0 : failures + 1;
    }
    function saveSoon() {
      clearTimeout(timer);
      timer = setTimeout(save, SAVE_AFTER_MS);
    }
    function record(complete, score = result.score) {
      const isNews = complete && !result.complete;
      if (!(score < result.score)) result.score = score;
      result.complete ||= complete;
      if (isNews) save();
      else saveSoon();
    }

    // Students may share a computer, so nothing of theirs is left on it.
    element.storage = {
      getItem: (key) => JSON.stringify(work.kept[key]) ?? null,
      setItem(key, text) {
        delete work.kept[key];
        work.kept[key] = JSON.parse(text);
        saveSoon();
      },
    };
    element.addEventListener("score", ({ detail }) => {
      if (detail.task === task) record(detail.complete, detail.score);
    });
    new MutationObserver(() => {
      if (!task && element.getAttribute("state") === "ready") record(true);
    }).observe(element, { attributeFilter: ["state"] });
    addEventListener("pagehide", ({ persisted }) => {
      save();
      // Back may bring a persisted page to life again, and a finished session takes no score.
      if (persisted || finished) return;
      finished = true;
      if (connected) api.LMSFinish("");
    });
    addEventListener("pageshow", ({ persisted }) => persisted && save());
    save();
    return work.at;
  }

  /** Keep the work on the device, apart from that of the course's other activities. */
  function keepOnDevice() {
    const prefix = `whistlestop:${activity}:`;
    // A sandboxed frame refuses the device's storage.
    const memory = new Map();
    element.storage = {
      shared: true,
      getItem: (key) => memory.get(key) ?? localStorage.getItem(prefix + key),
      setItem(key, text) {
        memory.set(key, text);
        localStorage.setItem(prefix + key, text);
      },
    };
  }

  if (location.protocol === "file:") {
    const note = document.createElement("p");
    note.textContent = "This activity runs once it is in a course system or on a web server.";
    element.before(note);
    return;
  }
  const api = findApi(window) ?? findApi(top.opener);
  open(api ? attend(api) : keepOnDevice());
})();
