import * as vscode from "vscode";

const uri = vscode.Uri.from({ scheme: "camlet-reduction", path: "Reduction" });

/** A read-only document beside the source that holds the latest reduction. */
export class ReductionView implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private text = "";
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;
  private readonly registration = vscode.workspace.registerTextDocumentContentProvider(uri.scheme, this);

  async show(text: string): Promise<void> {
    this.text = text;
    this.changes.fire(uri);
    const document = await vscode.workspace.openTextDocument(uri);
    await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }

  provideTextDocumentContent(): string {
    return this.text;
  }

  dispose(): void {
    this.registration.dispose();
    this.changes.dispose();
  }
}
