// Holds back new diagnostics that say only that the typing is not over, until it pauses.
import * as vscode from "vscode";
import { setting } from "../settings";
import { onEdit } from "./keystrokes";
import { isUnfinished } from "../../../shared/unfinished";

export interface Report {
  uri: vscode.Uri;
  version?: number;
  diagnostics: vscode.Diagnostic[];
}

function codeOf({ code }: vscode.Diagnostic): string {
  return String(typeof code === "object" ? code.value : code);
}

export class Calm implements vscode.Disposable {
  private typing: { document: vscode.TextDocument; cursor: number; pause: NodeJS.Timeout } | undefined;
  /** Shows the whole of the last report on the document that is being typed in. */
  private showAll: (() => void) | undefined;

  private readonly listener = onEdit(({ document, keystrokes, follow }) => {
    // Enter may also empty the line that it leaves.
    const key = keystrokes.find(({ text }) => text !== "") ?? keystrokes[0];
    const typing = this.typing?.document === document ? this.typing : undefined;
    // Indentation moves the cursor along its line, without being typed.
    if (typing && (!key || (/^ ?$/.test(key.text) && follow(typing.cursor) !== key.offset + key.text.length))) {
      typing.cursor = follow(typing.cursor);
    } else if (key !== undefined) {
      if (typing) clearTimeout(typing.pause);
      else this.endPause();
      const cursor = key.offset + (key.text.includes("\n") ? key.text.length : Math.min(key.text.length, 1));
      this.typing = { document, cursor, pause: setTimeout(() => this.endPause(), setting("unfinishedDelay", 1000)) };
    }
  });

  filter({ uri, version, diagnostics }: Report, show: (diagnostics: vscode.Diagnostic[]) => void): void {
    if (this.typing?.document.uri.toString() !== uri.toString()) {
      show(diagnostics);
      return;
    }
    const { document } = this.typing;
    const cursor = document.positionAt(this.typing.cursor);
    const upToCursor = (from: vscode.Position): string =>
      from.isBefore(cursor) ? document.getText(new vscode.Range(from, cursor)) : "";
    // What is on show stays, or it would blink.
    const shown = new Set(vscode.languages.getDiagnostics(uri).map(({ message }) => message));
    const waits = (diagnostic: vscode.Diagnostic): boolean => {
      const { start, end } = diagnostic.range;
      const since = upToCursor(end);
      const whole = upToCursor(start);
      const marked = start.isAfter(cursor) ? undefined : whole.slice(0, whole.length - since.length);
      return isUnfinished({ code: codeOf(diagnostic), marked, since, line: upToCursor(cursor.with({ character: 0 })) });
    };
    this.showAll = () => show(diagnostics);
    // A report that a key has overtaken cannot be judged by where the cursor is now. The next one is on its way.
    if (version !== undefined && version !== document.version) return;
    show(diagnostics.filter((diagnostic) => shown.has(diagnostic.message) || !waits(diagnostic)));
  }

  dispose(): void {
    clearTimeout(this.typing?.pause);
    this.listener.dispose();
  }

  private endPause(): void {
    clearTimeout(this.typing?.pause);
    this.showAll?.();
    this.typing = this.showAll = undefined;
  }
}
