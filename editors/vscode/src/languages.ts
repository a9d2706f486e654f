// Which files are Camlet's. An OCaml extension claims the same file names, and VS Code picks either language for them.
import * as vscode from "vscode";
import { setting } from "./settings";

export const lambdaLanguage = "camlet-lambda";

const ocamlCounterparts = new Map([
  ["camlet", "ocaml"],
  ["camlet-interface", "ocaml.interface"],
]);

export function servedLanguages(): string[] {
  return setting<boolean>("ocamlFiles", true) ? [lambdaLanguage, ...[...ocamlCounterparts].flat()] : [lambdaLanguage];
}

/** Gives a file to the OCaml extension, if the user wants that and one is installed. */
export async function handOver(document: vscode.TextDocument): Promise<void> {
  const counterpart = ocamlCounterparts.get(document.languageId);
  if (counterpart === undefined || servedLanguages().includes(document.languageId)) return;
  if ((await vscode.languages.getLanguages()).includes(counterpart)) {
    await vscode.languages.setTextDocumentLanguage(document, counterpart);
  }
}
