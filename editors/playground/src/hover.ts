import { type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { closeHoverTooltips, type EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from "@codemirror/view";
import type { Hover, MarkupContent } from "vscode-languageserver-types";
import { element } from "../../shared/views/dom";
import { coloured } from "./language";
import { toPosition, toSpan } from "./positions";
import type { Server } from "./server";

const setAtCursor = StateEffect.define<Tooltip | null>();

/** For those who have no pointer. It lasts until the cursor moves. */
const atCursor = StateField.define<Tooltip | null>({
  create: () => null,
  update: (old, { effects, docChanged, selection }) => {
    const effect = effects.find((each) => each.is(setAtCursor));
    return effect ? effect.value : docChanged || selection ? null : old;
  },
  provide: (field) => showTooltip.from(field),
});

async function tooltipAt(server: Server, text: Text, offset: number): Promise<Tooltip | null> {
  const found = await server.ask<Hover>("textDocument/hover", { position: toPosition(text, offset) });
  if (!found?.range) return null;
  // Plain text: the type, an empty line, and the doc comment.
  const [type = "", ...paragraphs] = (found.contents as MarkupContent).value.split("\n\n");
  const dom = element("div", "hover", coloured(type), ...paragraphs.map((words) => element("p", "", words)));
  dom.role = "tooltip";
  const { from, to } = toSpan(text, found.range);
  return { pos: from, end: to, create: () => ({ dom }) };
}

/** Resolves to whether anything there has a type. */
export async function hoverAtCursor(server: Server, view: EditorView): Promise<boolean> {
  const { head } = view.state.selection.main;
  const tooltip = await tooltipAt(server, view.state.doc, view.state.wordAt(head)?.from ?? head);
  view.dispatch({ effects: setAtCursor.of(tooltip) });
  return tooltip !== null;
}

export function hover(server: Server): Extension {
  const close = (view: EditorView): boolean => {
    view.dispatch({ effects: [closeHoverTooltips, setAtCursor.of(null)] });
    return false;
  };
  return [
    atCursor,
    hoverTooltip(({ state }, offset, side) => tooltipAt(server, state.doc, side < 0 ? Math.max(offset - 1, 0) : offset), {
      hideOnChange: true,
    }),
    keymap.of([{ key: "Escape", run: close }]),
  ];
}
