// A reduction that the reader takes forwards and back. The terms visited so far stay on the page.
import type { Reduction, ReductionOptions, Span } from "../protocol";
import { button, checkbox, element, linkToSource, prose, type Send } from "./dom";

const strategies = {
  value: "Call by value",
  name: "Call by name",
  normal: "Normal order",
  applicative: "Applicative order",
};

export function reductionView(root: HTMLElement, reduction: Reduction, options: ReductionOptions, send: Send): void {
  const { steps } = reduction;
  // How many steps had been taken at each term on the page.
  const visited = [0];
  const here = (): number => visited.at(-1) ?? 0;
  const terms = element("div", "terms");
  const outcome = outcomeOf(reduction, send);
  const listing = element("div", "listing", terms, outcome);
  const counter = element("span", "counter");
  counter.role = "status";

  const update = (): void => {
    const atEnd = here() === steps.length;
    for (const each of backwards) each.ariaDisabled = String(visited.length === 1);
    for (const each of forwards) each.ariaDisabled = String(atEnd);
    outcome.hidden = !atEnd;
    counter.textContent = `Step ${here()} of ${reduction.stepCount}`;
    listing.scrollTop = listing.scrollHeight;
  };
  const advance = (to: number): void => {
    if (here() === steps.length) return;
    const target = Math.min(to, steps.length);
    terms.append(termRow(reduction, here(), target, send));
    visited.push(target);
  };
  const retreat = (): void => {
    if (visited.length === 1) return;
    visited.pop();
    terms.lastElementChild?.remove();
  };
  const control = (label: string, key: string, move: () => void): HTMLElement => {
    const result = button("", label, () => {
      move();
      update();
    });
    result.title = key;
    root.addEventListener("keydown", (event) => {
      if (event.key !== key || event.target instanceof HTMLSelectElement) return;
      event.preventDefault();
      result.click();
    });
    return result;
  };
  const backwards = [
    control("Start", "Home", () => [...visited].forEach(retreat)),
    control("Back", "ArrowLeft", retreat),
  ];
  const forwards = [
    control("Step", "ArrowRight", () => advance(here() + 1)),
    control("Step over", "ArrowDown", () => advance(steps[here()]?.finishedAfter ?? 0)),
    control("End", "End", () => steps.forEach(() => advance(here() + 1))),
  ];

  if (reduction.start !== "") terms.append(termRow(reduction, 0, 0, send));
  root.tabIndex = -1;
  const controls = element("nav", "", element("div", "", ...backwards, ...forwards), counter);
  root.append(settings(reduction, options, send), controls, listing);
  update();
}

function settings({ latex, failure }: Reduction, options: ReductionOptions, send: Send): HTMLElement {
  const select = document.createElement("select");
  select.ariaLabel = "Strategy";
  for (const [value, title] of Object.entries(strategies)) select.add(new Option(title, value));
  select.value = options.strategy;
  select.addEventListener("change", () => send({ kind: "reduce", options: { ...options, strategy: select.value } }));
  const library = checkbox("Step into library functions", options.intoLibrary, (intoLibrary) =>
    send({ kind: "reduce", options: { ...options, intoLibrary } }),
  );
  library.hidden = options.strategy !== "value";
  const untyped = checkbox("Skip the type check", options.untyped === true, (isOn) =>
    send({ kind: "reduce", options: { ...options, untyped: isOn } }),
  );
  untyped.hidden = options.untyped !== true && failure?.kind !== "rejected";
  const exporter = button("export", "Export LaTeX", () => send({ kind: "export", latex }));
  return element("header", "", select, library, untyped, exporter);
}

/** The term after `to` steps, reached from the one after `from`. */
function termRow({ start, steps }: Reduction, from: number, to: number, send: Send): HTMLElement {
  const [last, next] = [steps[to - 1], steps[to]];
  const arrow = last === undefined ? "" : to - from === 1 ? `→ ${last.rule}` : `↠ ${to - from} steps`;
  const spans = { redex: next?.redexAt, contractum: last?.resultAt };
  const term = element("div", "term", ...marked(last?.term ?? start, spans));
  return element("div", "step", element("span", "rule-name", arrow), linkToSource(term, next?.range, send));
}

/** The text in pieces, each with the class of every span that holds it. */
function marked(text: string, spans: Record<string, Span | undefined>): HTMLElement[] {
  const characters = Array.from(text);
  const edges = Object.values(spans).flatMap((span) => (span ? [span.start, span.end] : []));
  const cuts = [...new Set([0, ...edges, characters.length])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index] ?? 0;
    const classes = Object.entries(spans).filter(([, span]) => span && span.start <= start && end <= span.end);
    return element("span", classes.map(([name]) => name).join(" "), characters.slice(start, end).join(""));
  });
}

function outcomeOf({ steps, stepCount, result, note, failure }: Reduction, send: Send): HTMLElement {
  const outcome = element("section", failure ? "outcome failure" : "outcome");
  const sentence = (text: string): HTMLElement => element("div", "line sentence", ...prose(text));
  if (stepCount > steps.length) outcome.append(sentence(`${stepCount - steps.length} more steps are not shown.`));
  if (result !== undefined) outcome.append(element("h2", "", "Result"), element("div", "line", result));
  if (note !== undefined) outcome.append(sentence(note));
  if (failure) outcome.append(linkToSource(sentence(failure.message), failure.range, send));
  return outcome;
}
