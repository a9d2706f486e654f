import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { chmod } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";
import which from "which";

export interface Places {
  /** The value of `camlet.server.path`; empty when it is not set. */
  setting: string;
  /** Where a packaged extension keeps its native server for this platform, if it has one. */
  native: string;
  /** Where it keeps the script that runs the WebAssembly server. */
  webAssembly: string;
  /** The value of PATH. */
  searchPath: string;
  /** What a relative setting is relative to. Absent in an untrusted workspace, whose files must not be run. */
  trustedFolder?: string;
}

export type Located = { command: string } | { module: string };

/** The setting, else a native server that runs here, else the WebAssembly one. Throws what the user should do. */
export async function locateServer(places: Places): Promise<Located> {
  if (places.setting !== "") {
    // Falling back here would hide a typo behind a different server.
    const chosen = await executable(resolveSetting(places), places.searchPath);
    if (chosen !== null) return { command: chosen };
    throw new Error(`camlet.server.path is "${places.setting}", which is not an executable file. Correct or clear it.`);
  }
  // Some archivers drop the executable bit. If it cannot be restored, the search below moves on.
  await chmod(places.native, 0o755).catch(() => undefined);
  for (const name of [places.native, "camlet"]) {
    const command = await executable(name, places.searchPath);
    if (command !== null && (await runs(command))) return { command };
  }
  if (existsSync(places.webAssembly)) return { module: places.webAssembly };
  throw new Error("No Camlet server was found. Put camlet on your PATH, or set camlet.server.path to the executable.");
}

/** It may lie on a disk that forbids running, or be npm's script, which needs a shell or a Node.js on PATH. */
function runs(command: string): Promise<boolean> {
  const attempt = new Promise<boolean>((resolve) => {
    execFile(command, ["--version"], { timeout: 10_000 }, (failure, said) => resolve(!failure && said.startsWith("camlet ")));
  });
  return attempt.catch(() => false);
}

export function expandHome(file: string): string {
  return file.startsWith("~/") || file.startsWith(`~${path.sep}`) ? path.join(homedir(), file.slice(2)) : file;
}

function resolveSetting({ setting, trustedFolder }: Places): string {
  const file = expandHome(setting);
  if (path.isAbsolute(file) || path.basename(file) === file) return file;
  if (trustedFolder !== undefined) return path.resolve(trustedFolder, file);
  throw new Error(`camlet.server.path is "${setting}", which needs a trusted workspace. Use an absolute path.`);
}

export function executable(command: string, searchPath: string): Promise<string | null> {
  // A relative entry, such as ".", could lead into the workspace.
  const folders = searchPath.split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return which(command, { nothrow: true, path: folders.join(path.delimiter) || path.sep });
}
