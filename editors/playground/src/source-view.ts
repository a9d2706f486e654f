// A tab that shows the explanation or the reduction of what is at the cursor, in the views that VS Code has too.
import type { EditorView } from "@codemirror/view";
import type { Content, Explanation, FromPage, Reduction, ReductionOptions } from "../../shared/protocol";
import { element } from "../../shared/views/dom";
import { mount } from "../../shared/views/page";
import { pointAt, select } from "./marks";
import { type Span, toRange } from "./positions";
import type { Server } from "./server";

export class SourceView {
  private readonly show: (content: Content) => void;
  private options: ReductionOptions = { strategy: "value", intoLibrary: false };
  /** What is drawn, as JSON. Drawing the same again would lose the reader's place. */
  private drawn = "";

  constructor(
    private readonly kind: Content["kind"],
    private readonly root: HTMLElement,
    private readonly server: Server,
    private readonly editor: EditorView,
  ) {
    this.show = mount(root, (message) => this.receive(message));
  }

  async refresh(): Promise<void> {
    if (this.root.hidden) return;
    const { doc, selection } = this.editor.state;
    const line = doc.lineAt(selection.main.head);
    let content = await this.ask(selection.main);
    if (content === null) {
      const end = endOfCode(doc.sliceString(0, line.to));
      content = await this.ask({ from: end, to: end });
    }
    const json = JSON.stringify(content);
    if (content === undefined || json === this.drawn) return;
    this.drawn = json;
    pointAt(this.editor, undefined);
    // A choice of strategy draws all anew, and the keyboard must not lose its place.
    const controls = (): HTMLElement[] => [...this.root.querySelectorAll<HTMLElement>("select, input")];
    const focused = controls().findIndex((each) => each === document.activeElement);
    if (content === null) this.root.replaceChildren(element("p", "hint", "Put the cursor in a definition or an expression."));
    else this.show(content);
    controls()[focused]?.focus();
  }

  private async ask(span: Span): Promise<Content | null | undefined> {
    const range = toRange(this.editor.state.doc, span);
    if (this.kind === "explanation") {
      const explanation = await this.server.ask<Explanation>("camlet/explain", { range });
      return explanation && { kind: "explanation", explanation };
    }
    const { options } = this;
    const reduction = await this.server.ask<Reduction>("camlet/reduce", { range, ...options });
    return reduction && { kind: "reduction", reduction, options };
  }

  private receive(message: FromPage): void {
    if (message.kind === "highlight") pointAt(this.editor, message.range);
    if (message.kind === "reveal") select(this.editor, message.range);
    if (message.kind === "export") download("reduction.tex", message.latex);
    if (message.kind === "reduce") {
      this.options = message.options;
      void this.refresh();
    }
  }
}

/** Before the blanks, comments and `;;` that end the text. */
function endOfCode(text: string): number {
  for (let code = text.trimEnd(); ; code = code.trimEnd()) {
    if (code.endsWith("*)")) code = code.slice(0, Math.max(code.lastIndexOf("(*"), 0));
    else if (code.endsWith(";;")) code = code.slice(0, -2);
    else return code.length;
  }
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/x-tex" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
