/** Shows the panel of the tab that is chosen, by a click or with the arrow keys. */
export class Tabs {
  private readonly tabs: HTMLElement[];

  constructor(
    list: HTMLElement,
    private readonly onOpen: () => void,
  ) {
    this.tabs = [...list.querySelectorAll("button")];
    for (const [index, tab] of this.tabs.entries()) {
      tab.addEventListener("click", () => this.open(panelOf(tab)));
      tab.addEventListener("keydown", ({ key }) => {
        const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
        const next = step === undefined ? undefined : this.tabs.at((index + step) % this.tabs.length);
        next?.focus();
        next?.click();
      });
    }
  }

  open(panel: string): void {
    for (const tab of this.tabs) {
      const isOpen = panelOf(tab) === panel;
      tab.setAttribute("aria-selected", String(isOpen));
      tab.tabIndex = isOpen ? 0 : -1;
      document.getElementById(panelOf(tab))?.toggleAttribute("hidden", !isOpen);
    }
    this.onOpen();
  }
}

function panelOf(tab: HTMLElement): string {
  return tab.getAttribute("aria-controls") ?? "";
}
