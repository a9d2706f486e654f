// The commands that ask the server about one expression.
import * as vscode from "vscode";
import type { Explanation, Range, Reduction, ReductionOptions, TypedRange } from "../../shared/protocol";
import { toEditorRange, toProtocolRange } from "./ranges";
import type { Server } from "./server";
import { setting } from "./settings";
import { SourcePanel } from "./source-panel";

/** What a code action passes to its command. */
interface Target {
  uri: string;
  range: Range;
}

export function registerExpressionCommands(server: Server, extensionUri: vscode.Uri): vscode.Disposable {
  const panel = new SourcePanel(extensionUri, "camlet.explanation", "Explain Type");
  const reductions = new SourcePanel(extensionUri, "camlet.reduction", "Reduction");

  const command = (name: string, run: (target: Target) => Promise<void>): vscode.Disposable =>
    vscode.commands.registerCommand(name, async (argument?: Target | vscode.Uri) => {
      // The context menu passes the file alone, and the palette nothing.
      const target = argument === undefined || argument instanceof vscode.Uri ? selectedTarget() : argument;
      if (target !== undefined) await run(target);
    });

  const ask = async <Result>(method: string, { uri, range }: Target, more = {}): Promise<Result | null> => {
    const result = await server.request<Result>(method, { textDocument: { uri }, range, ...more });
    if (result === null) void vscode.window.showInformationMessage("Camlet finds no expression here.");
    return result;
  };

  const reduce = async (target: Target, options: ReductionOptions): Promise<void> => {
    const source = await sourceOf(target);
    const reduction = await ask<Reduction>("camlet/reduce", target, options);
    if (reduction === null) return;
    const reduceAgain = (changed: ReductionOptions): Promise<void> => reduce(target, changed);
    await reductions.show({ ...source, content: { kind: "reduction", reduction, options }, reduceAgain });
  };

  return vscode.Disposable.from(
    panel,
    reductions,
    command("camlet.explainType", async (target) => {
      const source = await sourceOf(target);
      const explanation = await ask<Explanation>("camlet/explain", target);
      if (explanation !== null) await panel.show({ ...source, content: { kind: "explanation", explanation } });
    }),
    command("camlet.showReduction", (target) =>
      reduce(target, { strategy: setting("reductionStrategy", "value"), intoLibrary: false }),
    ),
    command("camlet.typeOfSelection", async (target) => {
      const typed = await ask<TypedRange>("camlet/typeOfSelection", target);
      if (typed !== null) showType(target, typed);
    }),
  );
}

async function sourceOf({ uri }: Target): Promise<{ document: vscode.TextDocument; version: number }> {
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
  return { document, version: document.version };
}

function selectedTarget(): Target | undefined {
  const editor = vscode.window.activeTextEditor;
  return editor && { uri: editor.document.uri.toString(), range: toProtocolRange(editor.selection) };
}

function showType(target: Target, typed: TypedRange): void {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document.uri.toString() === target.uri) {
    // The server widens a partial selection to a whole expression: show which one the type belongs to.
    const { start, end } = toEditorRange(typed.range);
    editor.selection = new vscode.Selection(start, end);
  }
  void vscode.window.showInformationMessage(typed.type);
}
