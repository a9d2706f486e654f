// Puts each line in its place as it is typed. VS Code's own on-type formatting drops an answer that the next key
// overtakes; here a line stays due until an answer has been applied to the very text that it was computed from.
import * as vscode from "vscode";
import { firstToken } from "../../../shared/first-token";
import type { LineStart } from "../../../shared/protocol";
import { toProtocolRange } from "../ranges";
import type { Server } from "../server";
import { setting } from "../settings";
import { Closers } from "./closers";
import { type Edit, type Keystroke, onEdit } from "./keystrokes";

/** The offset at which a line starts. */
interface LineMark {
  offset: number;
}

export function registerIndentation(server: Server): vscode.Disposable {
  const typists = new WeakMap<vscode.TextDocument, Typist>();
  return onEdit((edit) => {
    const typist = typists.get(edit.document) ?? new Typist(server, edit.document);
    typists.set(edit.document, typist);
    typist.note(edit);
  });
}

class Typist {
  private readonly closers: Closers;
  private readonly due = new Set<LineMark>();
  /** The last line that was due. Other lines keep their place when Enter ends them. */
  private latest: LineMark | undefined;
  private working = false;

  constructor(
    private readonly server: Server,
    private readonly document: vscode.TextDocument,
  ) {
    this.closers = new Closers(document);
  }

  note(edit: Edit): void {
    this.closers.note(edit);
    for (const mark of new Set([...this.due, this.latest])) {
      // By the line break before it, so that it stays on an empty line that Enter ends.
      if (mark !== undefined && mark.offset > 0) mark.offset = edit.follow(mark.offset - 1) + 1;
    }
    if (setting<boolean>("indentOnType", true)) for (const key of edit.keystrokes) this.noteKey(key);
    if (!this.working) void this.catchUp();
  }

  private noteKey({ offset, text }: Keystroke): void {
    const { line, character } = this.document.positionAt(offset);
    if (text.includes("\n")) {
      if (this.latest !== undefined && this.lineOf(this.latest) === line) this.markDue(line);
      this.markDue(line + 1);
    } else if (text !== "") {
      const whole = this.document.lineAt(line).text;
      const [before, after] = [whole.slice(0, character + 1), whole.slice(character + 1)];
      if (firstToken.test(before) || (before.trim().length === 1 && after !== "")) this.markDue(line);
    }
  }

  private markDue(line: number): void {
    this.latest = { offset: this.document.offsetAt(new vscode.Position(line, 0)) };
    this.due.add(this.latest);
  }

  private lineOf({ offset }: LineMark): number {
    return this.document.positionAt(offset).line;
  }

  private async catchUp(): Promise<void> {
    this.working = true;
    try {
      while (this.due.size > 0 || this.closers.spare().length > 0) {
        // The language client hears of the edit first.
        await new Promise((resolve) => setTimeout(resolve));
        const version = this.document.version;
        // If the key that overtook this step has not been heard of yet, it will start the work again.
        if (!(await this.step()) && version === this.document.version) break;
      }
    } catch {
      // Without a server, lines stay where they are typed. Its failure has been reported already.
      this.due.clear();
    }
    this.working = false;
  }

  /** Removes the spare closers, or else places the first run of lines that are due. Resolves to whether it could. */
  private async step(): Promise<boolean> {
    const spare = this.closers.spare();
    if (spare.length > 0) return this.apply(spare.map((range) => vscode.TextEdit.delete(range)));

    const version = this.document.version;
    const lines = new Set([...this.due].map((mark) => this.lineOf(mark)));
    if (lines.size === 0) return true;
    const first = Math.min(...lines);
    let last = first;
    while (lines.has(last + 1)) last++;
    const marks = [...this.due].filter((mark) => this.lineOf(mark) <= last);
    const starts = await this.server.request<LineStart[]>("camlet/indentation", {
      textDocument: { uri: this.document.uri.toString() },
      range: toProtocolRange(new vscode.Range(first, 0, last, 0)),
    });
    if (version !== this.document.version) return false;
    const edits = (starts ?? []).flatMap((start) => this.editsFor(start, start.line === last));
    if (edits.length > 0 && !(await this.apply(edits))) return false;
    for (const mark of marks) this.due.delete(mark);
    return true;
  }

  private editsFor({ line, column }: LineStart, holdsCursor: boolean): vscode.TextEdit[] {
    const { text, isEmptyOrWhitespace } = this.document.lineAt(line);
    const wanted = isEmptyOrWhitespace && !holdsCursor ? 0 : column;
    const blanks = /^[ \t]*/.exec(text)?.[0].length ?? 0;
    const kept = Math.min(wanted, /^ */.exec(text)?.[0].length ?? 0);
    const edits = [];
    if (kept < blanks) edits.push(vscode.TextEdit.delete(new vscode.Range(line, kept, line, blanks)));
    if (kept < wanted) edits.push(vscode.TextEdit.insert(new vscode.Position(line, blanks), " ".repeat(wanted - kept)));
    return edits;
  }

  /** As a part of the typing, which one Undo takes back. VS Code refuses if the text has changed meanwhile. */
  private async apply(edits: vscode.TextEdit[]): Promise<boolean> {
    const editor = vscode.window.activeTextEditor;
    if (editor?.document !== this.document) return false;
    const build = (builder: vscode.TextEditorEdit): void => {
      // Unlike a replacement, an insertion pushes the cursor along.
      for (const { range, newText } of edits) {
        if (range.isEmpty) builder.insert(range.start, newText);
        else builder.delete(range);
      }
    };
    return editor.edit(build, { undoStopBefore: false, undoStopAfter: false });
  }
}
