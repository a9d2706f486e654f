import path from "node:path";
import * as vscode from "vscode";
import { expandHome } from "./locate";

export interface ServerSettings {
  includePaths: string[];
  inlayHints: { parameters: boolean; bindings: boolean };
  codeLens: boolean;
}

export function setting<T>(name: string, fallback: T): T {
  return vscode.workspace.getConfiguration("camlet").get(name, fallback);
}

export function workspaceFolder(): string | undefined {
  return vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
}

export function serverSettings(): ServerSettings {
  return {
    includePaths: setting<string[]>("includePaths", []).map((folder) =>
      path.resolve(workspaceFolder() ?? "", expandHome(folder)),
    ),
    inlayHints: { parameters: setting("inlayHints.parameters", true), bindings: setting("inlayHints.bindings", true) },
    codeLens: setting("codeLens", true),
  };
}
