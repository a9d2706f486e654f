import type { Derivation } from "../protocol";
import { button, centre, element, linkToSource, type Send } from "./dom";

// A derivation can be far taller than a browser can lay out, or a reader follow.
const tallestPart = 10;
// In characters, as views.css has them.
const gap = 2;
const referenceWidth = 5;
const margins = 4;

/** Premises side by side above a line and the conclusion below it, cut into named parts that each fit the canvas. */
export class ProofTree {
  private apart = new Set<Derivation>();
  private drawn = new Map<Derivation, HTMLElement>();
  private drawnWidth = 0;

  constructor(
    private readonly canvas: HTMLElement,
    private readonly root: Derivation,
    private readonly send: Send,
  ) {}

  /** Draws it, now and whenever the width changes, with `first` in sight. */
  show(first: Derivation): void {
    const redraw = (): void => {
      if (this.canvas.clientWidth === this.drawnWidth) return;
      this.drawnWidth = this.canvas.clientWidth;
      this.draw();
      centre(this.canvas, this.drawn.get(first));
    };
    redraw();
    new ResizeObserver(redraw).observe(this.canvas);
  }

  goTo(node: Derivation): void {
    this.canvas.querySelector(".chosen")?.classList.remove("chosen");
    this.drawn.get(node)?.classList.add("chosen");
    centre(this.canvas, this.drawn.get(node));
  }

  private draw(): void {
    const sample = element("span", "judgement", "0".repeat(10));
    this.canvas.replaceChildren(element("div", "tree", sample));
    const columns = this.canvas.clientWidth / (sample.getBoundingClientRect().width / 10) - margins;
    this.apart = new Set();
    this.drawn = new Map();
    this.cut(this.root, columns - referenceWidth);
    const parts = [this.root];
    this.canvas.replaceChildren();
    // Drawing a part adds those that it refers to.
    for (const [number, part] of parts.entries()) {
      const name = element("span", "part-name", number === 0 ? "" : `D${number}`);
      this.canvas.append(element("div", "tree", name, this.proof(part, parts)));
    }
  }

  /** Sets premises apart, the widest first, until the node fits. Leaves stay, and may take several rows. */
  private cut(node: Derivation, columns: number): { width: number; height: number } {
    const premises = node.premises.map((premise) => ({ premise, ...this.cut(premise, columns) }));
    const row = (): number => premises.reduce((sum, { width }) => sum + width + gap, -gap);
    for (const each of [...premises].sort((a, b) => b.width - a.width)) {
      if (each.height === 1 || (row() <= columns && each.height < tallestPart)) continue;
      this.apart.add(each.premise);
      Object.assign(each, { width: referenceWidth, height: 1 });
    }
    const own = node.judgement.length + gap + node.rule.length;
    return { width: Math.max(row(), own), height: 1 + Math.max(0, ...premises.map(({ height }) => height)) };
  }

  private proof(node: Derivation, parts: Derivation[]): HTMLElement {
    const row = element("div", "premises");
    for (const premise of node.premises) {
      if (this.apart.has(premise)) {
        const name = `D${parts.push(premise) - 1}`;
        row.append(button(premise.failed ? "reference failed" : "reference", name, () => this.goTo(premise)));
      } else {
        row.append(this.proof(premise, parts));
      }
    }
    const judgement = linkToSource(element("span", "judgement", node.judgement), node.range, this.send);
    this.drawn.set(node, judgement);
    const proof = element("div", node.failed ? "proof failed" : "proof", row);
    proof.append(element("div", "conclusion", judgement, element("span", "rule", node.rule)));
    proof.style.setProperty("--rule-length", String(node.rule.length));
    return proof;
  }
}
