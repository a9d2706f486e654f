import type { Range } from "vscode-languageclient";
import type { FromPanel } from "../src/protocol";

const extension = acquireVsCodeApi();

export function send(message: FromPanel): void {
  extension.postMessage(message);
}

/** String children become text nodes, so nothing in the user's source can become markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const result = document.createElement(tag);
  result.className = className;
  result.append(...children);
  return result;
}

export function button(className: string, label: string, onClick: () => void): HTMLElement {
  const result = element("button", className, label);
  result.addEventListener("click", onClick);
  return result;
}

/** Pointing at `target`, or tabbing to it, highlights `range` in the source; a click or Enter selects it there. */
export function linkToSource(target: HTMLElement, range: Range | undefined): HTMLElement {
  if (!range) return target;
  target.classList.add("linked");
  target.tabIndex = 0;
  for (const type of ["mouseenter", "focus"]) target.addEventListener(type, () => send({ kind: "highlight", range }));
  for (const type of ["mouseleave", "blur"]) target.addEventListener(type, () => send({ kind: "highlight" }));
  target.addEventListener("click", () => {
    // A drag that selects text for copying also ends in a click.
    if (getSelection()?.isCollapsed) send({ kind: "reveal", range });
  });
  target.addEventListener("keydown", ({ key }) => {
    if (key === "Enter") send({ kind: "reveal", range });
  });
  return target;
}
