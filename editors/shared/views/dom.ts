import type { FromPage, Range, Section } from "../protocol";

export type Send = (message: FromPage) => void;

/** String children become text nodes, so nothing in the user's source can become markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const result = document.createElement(tag);
  result.className = className;
  result.append(...children);
  return result;
}

export function button(className: string, label: string, onClick: () => void): HTMLButtonElement {
  const result = Object.assign(document.createElement("button"), { className, textContent: label });
  result.addEventListener("click", onClick);
  return result;
}

export function checkbox(label: string, checked: boolean, onChange: (checked: boolean) => void): HTMLElement {
  const input = Object.assign(document.createElement("input"), { type: "checkbox", checked });
  input.addEventListener("change", () => onChange(input.checked));
  return element("label", "", input, label);
}

/** Pointing at `target`, or tabbing to it, highlights `range` in the source. */
export function pointAtSource(target: HTMLElement, range: Range | undefined, send: Send): HTMLElement {
  if (!range) return target;
  for (const type of ["mouseenter", "focus"]) target.addEventListener(type, () => send({ kind: "highlight", range }));
  for (const type of ["mouseleave", "blur"]) target.addEventListener(type, () => send({ kind: "highlight" }));
  return target;
}

/** The same, and a click or Enter selects it there. */
export function linkToSource(target: HTMLElement, range: Range | undefined, send: Send): HTMLElement {
  if (!range) return target;
  target.classList.add("linked");
  target.tabIndex = 0;
  target.addEventListener("click", () => {
    // A drag that selects text for copying also ends in a click.
    if (getSelection()?.isCollapsed) send({ kind: "reveal", range });
  });
  target.addEventListener("keydown", ({ key }) => {
    if (key === "Enter") send({ kind: "reveal", range });
  });
  return pointAtSource(target, range, send);
}

/** A sentence, with what it has in backticks as code. Code that holds a backtick has two, and a space, at each end. */
export function prose(text: string): (Node | string)[] {
  return text.split(/(`` .+? ``|`[^`]+`)/).map((piece, index) => {
    const fence = piece.startsWith("``") ? 3 : 1;
    return index % 2 === 0 ? piece : element("code", "", piece.slice(fence, -fence));
  });
}

/** Lines at depth 0 are sentences if `isProse`; all others are formulas. */
export function section({ title, lines }: Section, send: Send, isProse = title === "Failure"): HTMLElement {
  const result = element("section", title === "Failure" ? "failure" : "", element("h2", "", title));
  for (const { text, depth, range, failed } of lines) {
    const isSentence = isProse && depth === 0;
    const line = isSentence ? element("div", "line sentence", ...prose(text)) : element("div", "line", text);
    line.classList.toggle("failed", failed === true);
    line.style.setProperty("--depth", String(depth));
    result.append(linkToSource(line, range, send));
  }
  return result;
}

/** Scrolls `area`, and nothing around it, until `target` is in its middle. */
export function centre(area: HTMLElement, target: Element | null | undefined): void {
  if (!target) return;
  const [outer, inner] = [area.getBoundingClientRect(), target.getBoundingClientRect()];
  area.scrollTop += inner.top + inner.height / 2 - (outer.top + outer.height / 2);
}
