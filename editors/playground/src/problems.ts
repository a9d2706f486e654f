// The squiggles, and the list of problems with their fixes.
import { setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { CodeAction, Diagnostic } from "vscode-languageserver-types";
import { isUnfinished } from "../../shared/unfinished";
import { button, element, prose } from "../../shared/views/dom";
import { select } from "./marks";
import { toChanges, toSpan } from "./positions";
import type { Server } from "./server";

const severities = ["error", "error", "warning", "info", "hint"] as const;
/** Each takes a request, so only this many have their fixes listed. */
const mostFixed = 30;

interface Problem {
  diagnostic: Diagnostic;
  fixes: CodeAction[];
}

export class Problems {
  /** The last report, and the text that it is about. */
  private report: { all: Diagnostic[]; text: Text } | undefined;
  private shown: Problem[] = [];

  constructor(
    private readonly server: Server,
    private readonly view: EditorView,
    private readonly list: HTMLElement,
    private readonly summary: HTMLElement,
  ) {}

  /** While `isTyping`, new ones that say only that the code is unfinished wait for `showAll`. */
  receive(all: Diagnostic[], isTyping: boolean): void {
    this.report = { all, text: this.view.state.doc };
    const onShow = new Set(this.shown.map(({ diagnostic }) => diagnostic.message));
    if (isTyping) this.draw(all.filter((each) => onShow.has(each.message) || !this.waits(each)).map(withoutFixes));
    else void this.showAll();
  }

  async showAll(): Promise<void> {
    if (this.report?.text !== this.view.state.doc) return;
    const { all, text } = this.report;
    const problems = await Promise.all(
      all.map(async (diagnostic, index) => ({ diagnostic, fixes: index < mostFixed ? await this.fixesFor(diagnostic) : [] })),
    );
    if (text === this.view.state.doc) this.draw(problems);
  }

  /** Moves to the problem nearest the cursor: to its first fix, if it has one. */
  focusNearest(): void {
    const { doc, selection } = this.view.state;
    const distances = this.shown.map(({ diagnostic }) => {
      const { from, to } = toSpan(doc, diagnostic.range);
      return Math.max(from - selection.main.head, selection.main.head - to, 0);
    });
    const entry = this.list.children[distances.indexOf(Math.min(...distances))];
    (entry?.querySelector<HTMLElement>(".fix") ?? entry?.querySelector("button"))?.focus();
  }

  private waits({ code, range }: Diagnostic): boolean {
    const { doc, selection } = this.view.state;
    const cursor = selection.main.head;
    const { from, to } = toSpan(doc, range);
    return isUnfinished({
      code: String(code),
      marked: from > cursor ? undefined : doc.sliceString(from, Math.min(to, cursor)),
      since: to < cursor ? doc.sliceString(to, cursor) : "",
      line: doc.sliceString(doc.lineAt(cursor).from, cursor),
    });
  }

  private async fixesFor(diagnostic: Diagnostic): Promise<CodeAction[]> {
    const context = { diagnostics: [diagnostic], only: ["quickfix"] };
    const actions = await this.server.ask<CodeAction[]>("textDocument/codeAction", { range: diagnostic.range, context });
    // The answer covers the whole line.
    const key = (each?: Diagnostic): string => JSON.stringify([each?.message, each && toSpan(this.view.state.doc, each.range)]);
    return actions?.filter(({ diagnostics }) => key(diagnostics?.[0]) === key(diagnostic)) ?? [];
  }

  private draw(problems: Problem[]): void {
    this.shown = problems;
    const { state } = this.view;
    const apply = ({ edit }: CodeAction): void => {
      if (this.view.state.doc !== state.doc) return;
      const changes = state.changes(toChanges(state.doc, Object.values(edit?.changes ?? {}).flat()));
      let anchor = 0;
      changes.iterChangedRanges((_from, _to, _start, end) => (anchor = end));
      this.view.dispatch({ changes, selection: { anchor }, scrollIntoView: true, userEvent: "fix" });
      this.view.focus();
    };

    const squiggles = problems.map(({ diagnostic, fixes }) => ({
      ...toSpan(state.doc, diagnostic.range),
      severity: severityOf(diagnostic),
      message: diagnostic.message,
      renderMessage: () => messageOf(diagnostic),
      actions: fixes.map((fix) => ({ name: fix.title.replaceAll("`", ""), apply: () => apply(fix) })),
    }));
    this.view.dispatch(setDiagnostics(state, squiggles));

    const place = ({ range }: Pick<Diagnostic, "range">): HTMLElement =>
      button("place", `${range.start.line + 1}:${range.start.character + 1}`, () => select(this.view, range));
    const entries = problems.map(({ diagnostic, fixes }) => {
      const heading = element("div", "heading", element("b", "", severityOf(diagnostic)), place(diagnostic), String(diagnostic.code ?? ""));
      const related = (diagnostic.relatedInformation ?? []).map(({ location, message }) =>
        element("div", "related", place(location), element("span", "", ...prose(message))),
      );
      const buttons = fixes.map((fix) => {
        const result = button("fix", "", () => apply(fix));
        result.append(...prose(fix.title));
        return result;
      });
      return element("li", severityOf(diagnostic), heading, messageOf(diagnostic), ...related, element("div", "fixes", ...buttons));
    });
    this.list.replaceChildren(...(entries.length > 0 ? entries : [element("li", "none", "No errors or warnings.")]));
    this.summary.textContent = problems.length === 0 ? "" : String(problems.length);
    this.summary.className = problems.some(({ diagnostic }) => severityOf(diagnostic) === "error") ? "error" : "warning";
  }
}

function withoutFixes(diagnostic: Diagnostic): Problem {
  return { diagnostic, fixes: [] };
}

function severityOf({ severity }: Diagnostic): (typeof severities)[number] {
  return severities[severity ?? 1];
}

function messageOf({ message }: Diagnostic): HTMLElement {
  return element("div", "message", ...prose(message));
}
