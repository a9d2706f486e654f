// What the page draws into the text: the type above each definition, and the source that a view points at.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { CodeLens, Range } from "vscode-languageserver-types";
import { element } from "../../shared/views/dom";
import { toOffset, toSpan } from "./positions";
import type { Server } from "./server";

/** Decorations that follow the text until they are replaced. */
class Layer {
  private readonly replace = StateEffect.define<DecorationSet>();
  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, changes }) => effects.find((each) => each.is(this.replace))?.value ?? old.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  show(view: EditorView, decorations: DecorationSet): void {
    view.dispatch({ effects: this.replace.of(decorations) });
  }
}

class TypeAbove extends WidgetType {
  constructor(private readonly type: string) {
    super();
  }

  override eq(other: TypeAbove): boolean {
    return other.type === this.type;
  }

  toDOM(): HTMLElement {
    return element("div", "lens", this.type);
  }
}

const types = new Layer();
const pointed = new Layer();

export const marks = [types.field, pointed.field];

export async function showTypes(server: Server, view: EditorView): Promise<void> {
  const lenses = await server.ask<CodeLens[]>("textDocument/codeLens");
  if (!lenses) return;
  const { doc } = view.state;
  const widgets = lenses.map(({ range, command }) => {
    const widget = new TypeAbove(command?.title ?? "");
    return Decoration.widget({ widget, block: true, side: -1 }).range(doc.lineAt(toOffset(doc, range.start)).from);
  });
  types.show(view, Decoration.set(widgets, true));
}

export function pointAt(view: EditorView, range: Range | undefined): void {
  const { from, to } = range ? toSpan(view.state.doc, range) : { from: 0, to: 0 };
  pointed.show(view, from < to ? Decoration.set(Decoration.mark({ class: "pointed" }).range(from, to)) : Decoration.none);
}

export function select(view: EditorView, range: Range): void {
  const { from, to } = toSpan(view.state.doc, range);
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}
