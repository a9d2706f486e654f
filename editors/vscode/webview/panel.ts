// The page inside the "Explain Type" panel: a heading, and a tab for each of the three views.
import type { Explanation, Section, ToPanel } from "../src/protocol";
import { button, element, linkToSource, send } from "./dom";
import { proofTree } from "./proof-tree";

const views: Record<string, (explanation: Explanation, area: HTMLElement) => void> = {
  Derivation: drawDerivation,
  Constraints: ({ constraints }, area) => area.append(...constraints.map(section)),
  "Algorithm W": ({ w }, area) => area.append(...w.map(section)),
};
const zoomStep = 1.25;
const smallestReadableZoom = 0.7;

const notice = element("p", "notice", "The file has changed since this was drawn. Run Explain Type again.");
let chosenTab = 0;

window.addEventListener("message", ({ data }: MessageEvent<ToPanel>) => {
  notice.hidden = data.kind !== "stale";
  if (data.kind === "show") draw(data.explanation);
});
send({ kind: "ready" });

function draw(explanation: Explanation): void {
  const area = element("main", "");
  area.role = "tabpanel";
  const tabs = Object.entries(views).map(([name, drawView], index) => {
    const tab = button("tab", name, () => {
      chosenTab = index;
      for (const other of tabs) other.ariaSelected = String(other === tab);
      area.replaceChildren();
      drawView(explanation, area);
    });
    tab.role = "tab";
    return tab;
  });
  const tabList = element("nav", "", ...tabs);
  tabList.role = "tablist";
  document.body.replaceChildren(heading(explanation), notice, tabList, area);
  tabs[chosenTab]?.click();
}

function heading({ subject, range, ok }: Explanation): HTMLElement {
  const verdict = ok ? element("span", "verdict", "well typed") : element("span", "verdict failed", "ill typed");
  return element("header", "", linkToSource(element("h1", "", subject), range), verdict);
}

function drawDerivation({ derivation, derivationNotes }: Explanation, area: HTMLElement): void {
  const tree = element("div", "tree", proofTree(derivation));
  const canvas = element("div", "canvas", tree);
  let zoom = 1;
  const zoomTo = (value: number): void => {
    zoom = value;
    tree.style.setProperty("zoom", String(zoom));
    // A proof is read from its root, at the bottom centre.
    canvas.scrollTo((canvas.scrollWidth - canvas.clientWidth) / 2, canvas.scrollHeight);
  };
  const fittingZoom = (): number => {
    zoomTo(1);
    return Math.min(1, (0.98 * canvas.clientWidth) / tree.offsetWidth);
  };
  const controls = element(
    "div",
    "zoom",
    button("", "Zoom out", () => zoomTo(zoom / zoomStep)),
    button("", "Zoom in", () => zoomTo(zoom * zoomStep)),
    button("", "Fit", () => zoomTo(fittingZoom())),
  );
  area.append(controls, canvas, element("aside", "", ...derivationNotes.map(section)));
  zoomTo(Math.max(smallestReadableZoom, fittingZoom()));
}

function section({ title, lines }: Section): HTMLElement {
  const result = element("section", "", element("h2", "", title));
  for (const { text, depth, range } of lines) {
    const line = linkToSource(element("div", "line", text), range);
    line.style.setProperty("--depth", String(depth));
    result.append(line);
  }
  return result;
}
