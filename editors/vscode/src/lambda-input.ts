import * as vscode from "vscode";
import { lambdaLanguage } from "./languages";

/** Offers λ for a backslash. Typing on dismisses the offer, as `\x. e` is valid too. */
export function registerLambdaInput(): vscode.Disposable {
  return vscode.languages.registerCompletionItemProvider(lambdaLanguage, { provideCompletionItems }, "\\");
}

function provideCompletionItems(document: vscode.TextDocument, position: vscode.Position): vscode.CompletionItem[] {
  if (document.lineAt(position).text[position.character - 1] !== "\\") return [];
  const item = new vscode.CompletionItem("λ", vscode.CompletionItemKind.Keyword);
  item.range = new vscode.Range(position.translate(0, -1), position);
  item.filterText = "\\";
  item.preselect = true;
  return [item];
}
