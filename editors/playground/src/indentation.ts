// Puts each line in its place as it is typed. A line stays due until an answer fits the very text that was asked about.
import { insertNewlineKeepIndent } from "@codemirror/commands";
import { type Extension, Transaction } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { TextEdit } from "vscode-languageserver-types";
import { firstToken } from "../../shared/first-token";
import type { LineStart } from "../../shared/protocol";
import { toChanges, toRange } from "./positions";
import type { Server } from "./server";

export async function indentAll(server: Server, view: EditorView): Promise<void> {
  const edits = await server.ask<TextEdit[]>("textDocument/formatting", { options: { tabSize: 2, insertSpaces: true } });
  if (edits) view.dispatch({ changes: toChanges(view.state.doc, edits), userEvent: "indent" });
}

export function indentation(server: Server): Extension {
  /** An offset in each line. */
  let due: number[] = [];

  const placeFirst = async (view: EditorView): Promise<void> => {
    if (due.length === 0) return;
    const line = view.state.doc.lineAt(Math.min(...due));
    const starts = await server.ask<LineStart[]>("camlet/indentation", { range: toRange(view.state.doc, line) });
    // The edit that overtook this has asked again.
    if (starts === undefined) return;
    due = due.filter((offset) => offset > line.to);
    const wanted = starts?.find((start) => start.line === line.number - 1)?.column;
    const blanks = line.text.length - line.text.trimStart().length;
    const holdsCursor = view.state.doc.lineAt(view.state.selection.main.head).number === line.number;
    const column = blanks === line.length && !holdsCursor ? 0 : wanted;
    if (column === undefined || column === blanks) return placeFirst(view);
    const changes = view.state.changes({ from: line.from, to: line.from + blanks, insert: " ".repeat(column) });
    const selection = view.state.selection.map(changes, 1);
    const cursor = holdsCursor && selection.main.empty ? { anchor: Math.max(selection.main.head, line.from + column) } : selection;
    view.dispatch({ changes, selection: cursor, userEvent: "input.type.indent" });
  };

  const listener = EditorView.updateListener.of(({ docChanged, changes, transactions, startState, state, view }) => {
    if (!docChanged) return;
    due = due.map((offset) => changes.mapPos(offset));
    // Enter is plain "input". Pasted text keeps its layout.
    if (transactions.some((each) => /^input(\.type(\.compose.*)?)?$/.test(each.annotation(Transaction.userEvent) ?? ""))) {
      const { head } = state.selection.main;
      const line = state.doc.lineAt(head);
      const typed = line.text.slice(0, head - line.from);
      const isNew = state.doc.lines > startState.doc.lines && line.number > 1;
      if (isNew || firstToken.test(typed)) due.push(line.from);
      // A line that is left empty loses its blanks.
      if (isNew && state.doc.lineAt(line.from - 1).text.trim() === "") due.push(line.from - 1);
    }
    void placeFirst(view);
  });
  return [listener, keymap.of([{ key: "Enter", run: insertNewlineKeepIndent, shift: insertNewlineKeepIndent }])];
}
