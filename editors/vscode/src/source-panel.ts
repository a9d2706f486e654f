import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import type { Content, FromPage, ReductionOptions, ToPage } from "../../shared/protocol";
import { toEditorRange } from "./ranges";

/** An explanation or a reduction, with the text that its ranges refer to. */
interface Shown {
  document: vscode.TextDocument;
  version: number;
  content: Content;
  reduceAgain?: (options: ReductionOptions) => Promise<void>;
}

/** The extension's side of a panel whose content points at the source; editors/shared/views draws it. */
export class SourcePanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private shown: Shown | undefined;
  private readonly highlight = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("editor.findMatchHighlightBackground"),
  });
  private readonly edits = vscode.workspace.onDidChangeTextDocument(({ document }) => {
    if (document === this.shown?.document) this.markIfStale();
  });

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly viewType: string,
    private readonly title: string,
  ) {}

  async show(shown: Shown): Promise<void> {
    const viewColumn = this.panel?.viewColumn ?? (await makeRoom());
    this.highlightSource([]);
    this.shown = shown;
    if (this.panel === undefined) {
      this.panel = this.createPanel(viewColumn);
    } else {
      this.panel.reveal(viewColumn, true);
      this.draw();
    }
  }

  dispose(): void {
    this.panel?.dispose();
    this.edits.dispose();
    this.highlight.dispose();
  }

  private createPanel(viewColumn: vscode.ViewColumn): vscode.WebviewPanel {
    const assets = vscode.Uri.joinPath(this.extensionUri, "dist");
    const panel = vscode.window.createWebviewPanel(
      this.viewType,
      this.title,
      { viewColumn, preserveFocus: true },
      // The page holds the reader's place, such as the step reached.
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [assets] },
    );
    panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message));
    panel.onDidDispose(() => {
      this.highlightSource([]);
      this.panel = undefined;
      this.shown = undefined;
    });
    panel.webview.html = page(panel.webview, assets);
    return panel;
  }

  private async receive(message: FromPage): Promise<void> {
    if (message.kind === "ready") this.draw();
    if (message.kind === "export") {
      const document = await vscode.workspace.openTextDocument({ language: "latex", content: message.latex });
      await vscode.window.showTextDocument(document);
    }
    if (this.shown === undefined || isStale(this.shown)) return;
    if (message.kind === "reduce") await this.shown.reduceAgain?.(message.options);
    if (message.kind === "highlight") this.highlightSource(message.range ? [toEditorRange(message.range)] : []);
    if (message.kind === "reveal") {
      await vscode.window.showTextDocument(this.shown.document, {
        viewColumn: this.sourceEditors()[0]?.viewColumn ?? vscode.ViewColumn.One,
        selection: toEditorRange(message.range),
      });
    }
  }

  private draw(): void {
    if (this.shown !== undefined) this.post(this.shown.content);
    this.markIfStale();
  }

  private markIfStale(): void {
    if (this.shown === undefined || !isStale(this.shown)) return;
    this.highlightSource([]);
    this.post({ kind: "stale" });
  }

  private post(message: ToPage): void {
    void this.panel?.webview.postMessage(message);
  }

  private highlightSource(ranges: vscode.Range[]): void {
    for (const editor of this.sourceEditors()) editor.setDecorations(this.highlight, ranges);
  }

  private sourceEditors(): vscode.TextEditor[] {
    return vscode.window.visibleTextEditors.filter(({ document }) => document === this.shown?.document);
  }
}

/** Proof trees and terms are wide, so the panel goes below the source, unless the user has a layout of their own. */
async function makeRoom(): Promise<vscode.ViewColumn> {
  if (vscode.window.tabGroups.all.length > 1) return vscode.ViewColumn.Beside;
  const rows = { orientation: 1, groups: [{ size: 0.35 }, { size: 0.65 }] };
  await vscode.commands.executeCommand("vscode.setEditorLayout", rows);
  return vscode.ViewColumn.Two;
}

function isStale({ document, version }: Shown): boolean {
  return document.version !== version;
}

/** Holds nothing of the user's: source text reaches the page only in messages, and is shown only as text nodes. */
function page(webview: vscode.Webview, assets: vscode.Uri): string {
  const asset = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
  const nonce = randomUUID();
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
    <link rel="stylesheet" href="${asset("panel.css")}">
    <title>Camlet</title>
  </head>
  <body><script nonce="${nonce}" src="${asset("panel.js")}"></script></body>
</html>`;
}
