// The proof tree, with an outline beside it and its abbreviations below.
import type { Derivation, Section } from "../protocol";
import { button, centre, element, pointAtSource, section, type Send } from "./dom";
import { ProofTree } from "./proof-tree";

export function derivationView(area: HTMLElement, root: Derivation, notes: Section[], send: Send): void {
  const canvas = element("div", "canvas");
  const tree = new ProofTree(canvas, root, send);
  const steps = flatten(root);
  const outline = element("div", "outline");
  outline.role = "navigation";
  outline.ariaLabel = "Outline";
  for (const { node, depth } of steps) {
    if (node.premises.length === 0 && !node.failed && depth > 0) continue;
    const entry = button(node.failed ? "entry failed" : "entry", "", () => tree.goTo(node));
    entry.append(element("span", "rule-name", node.rule), " ", node.term ?? node.judgement);
    entry.style.setProperty("--depth", String(depth));
    outline.append(pointAtSource(entry, node.range, send));
  }
  // A failure comes first, so that it is never out of sight.
  const ordered = [...notes].sort((a, b) => Number(b.title === "Failure") - Number(a.title === "Failure"));
  area.append(element("div", "beside", outline, canvas));
  area.append(element("aside", "", ...ordered.map((part) => section(part, send))));
  tree.show(steps.filter(({ node }) => node.failed).at(-1)?.node ?? root);
  centre(outline, [...outline.querySelectorAll(".failed")].at(-1));
}

function flatten(root: Derivation): { node: Derivation; depth: number }[] {
  const steps = [];
  const pending = [{ node: root, depth: 0 }];
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    steps.push(step);
    for (const node of [...step.node.premises].reverse()) pending.push({ node, depth: step.depth + 1 });
  }
  return steps;
}
