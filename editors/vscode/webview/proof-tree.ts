import type { Derivation } from "../src/protocol";
import { button, element, linkToSource } from "./dom";

// A derivation can be far taller than a browser can lay out, so each click draws this many more levels.
const levelsAtOnce = 12;

/** Premises side by side above a line, the conclusion below it, the rule's name at its right. */
export function proofTree(node: Derivation, levels = levelsAtOnce): HTMLElement {
  const conclusion = element(
    "div",
    "conclusion",
    linkToSource(element("span", "judgement", node.judgement), node.range),
    element("span", "rule", node.rule),
  );
  const proof = element("div", node.failed ? "proof failed" : "proof", premises(node, levels - 1), conclusion);
  proof.style.setProperty("--rule-length", String(node.rule.length));
  return proof;
}

function premises(node: Derivation, levels: number): HTMLElement {
  const row = element("div", "premises");
  if (levels === 0 && node.premises.length > 0) {
    row.append(button("unfold", "⋮ show premises", () => row.replaceWith(premises(node, levelsAtOnce))));
  } else {
    for (const premise of node.premises) row.append(proofTree(premise, levels));
  }
  return row;
}
