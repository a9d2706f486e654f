// The views of explanations and reductions, for any host that can pass messages.
import type { ToPage } from "../protocol";
import { element, type Send } from "./dom";
import { type Choices, explanationView } from "./explanation";
import { reductionView } from "./reduction";

/** Takes over `root`, and gives the function through which the host shows something there. */
export function mount(root: HTMLElement, send: Send): (message: ToPage) => void {
  const notice = element("p", "notice", "The file has changed since this was drawn. Run the command again.");
  const choices: Choices = { tab: "Derivation", full: false };
  root.classList.add("camlet");
  // A host may answer at once, so the caller must have the function first.
  queueMicrotask(() => send({ kind: "ready" }));
  return (message) => {
    notice.hidden = message.kind !== "stale";
    if (message.kind === "stale") return;
    const view = element("div", "view");
    root.replaceChildren(notice, view);
    if (message.kind === "explanation") explanationView(view, message.explanation, choices, send);
    if (message.kind === "reduction") reductionView(view, message.reduction, message.options, send);
  };
}
