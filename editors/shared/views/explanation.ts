// A heading, and a tab for each view.
import type { Explanation, Section, Views } from "../protocol";
import { derivationView } from "./derivation";
import { button, centre, checkbox, element, linkToSource, section, type Send } from "./dom";

/** What the reader chose, which lasts from one explanation to the next. */
export interface Choices {
  tab: string;
  full: boolean;
}

export function explanationView(root: HTMLElement, explanation: Explanation, choices: Choices, send: Send): void {
  const { subject, range, ok, why } = explanation;
  const area = element("main", "");
  area.role = "tabpanel";
  const form = (): Views => (choices.full ? explanation : explanation.compact);
  const views: Record<string, () => void> = {
    ...(why && { "Why is this an error?": () => listing(area, why, send, "argument") }),
    Derivation: () => derivationView(area, form().derivation, form().derivationNotes, send),
    Constraints: () => listing(area, form().constraints, send),
    "Algorithm W": () => listing(area, form().w, send),
  };
  const names = Object.keys(views);
  let shown = (why ? names[0] : names.find((name) => name === choices.tab)) ?? "Derivation";
  const draw = (): void => {
    for (const tab of tabs) tab.ariaSelected = String(tab.textContent === shown);
    area.replaceChildren();
    views[shown]?.();
  };
  const tabs = names.map((name) => {
    const tab = button("tab", name, () => {
      choices.tab = shown = name;
      draw();
    });
    tab.role = "tab";
    return tab;
  });
  const tabList = element("div", "", ...tabs);
  tabList.role = "tablist";
  const detail = checkbox("Every step", choices.full, (full) => {
    choices.full = full;
    draw();
  });
  const verdict = why
    ? element("span", "verdict failed", ok ? "has an error" : "ill typed")
    : element("span", ok ? "verdict" : "verdict unknown", ok ? "well typed" : "not explained");
  const heading = element("header", "", linkToSource(element("h1", "", subject), range, send), verdict);
  root.append(heading, element("nav", "", tabList, detail), area);
  draw();
}

/** The last section says how it ended, and stays in sight. Work opens at its failure, an argument at its start. */
function listing(area: HTMLElement, sections: Section[], send: Send, kind: "work" | "argument" = "work"): void {
  const parts = sections.map((part) => section(part, send, kind === "argument" || part.title === "Failure"));
  const work = element("div", `listing ${kind}`, ...parts.slice(0, -1));
  area.append(work, element("aside", "", ...parts.slice(-1)));
  if (kind === "work") centre(work, work.querySelector(".failed"));
}
