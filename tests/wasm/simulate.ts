// Loaded before the `camlet` command, this makes Node.js look as it does on Windows or macOS, with a disk that ignores
// case. $SIMULATED_DISK is a real folder. It holds a Mac's root, or a folder for each drive and `unc` for the shares.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const { SIMULATED_PLATFORM: platform, SIMULATED_DISK: disk = "", SIMULATED_FOLDER: folder = "" } = process.env;
const isWindows = platform === "win32";
const system = isWindows ? path.win32 : path.posix;
const { readdirSync, existsSync } = fs;
const { native: realPath } = fs.realpathSync;

function toReal(file: string): string {
  // Camlet's own spelling has leaked. Without a code, this error ends the command.
  if (isWindows && /^[/\\](?![/\\])/.test(file)) throw new Error(`${file} has no drive`);
  if (file === "") return "";
  const whole = system.resolve(folder, file).replace(/^\\\\/, "unc\\").replace(/^(\w):/, "$1");
  let real = disk;
  for (const name of whole.split(system.sep).filter(Boolean)) {
    const names = existsSync(`${real}/.`) ? readdirSync(real) : [];
    real += `/${names.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name}`;
  }
  return real;
}

function fromReal(real: string): string {
  const inside = real.slice(disk.length);
  if (!isWindows) return inside || "/";
  const whole = inside.replace(/^\/unc\//, "//").replace(/^\/(\w)(?:\/|$)/, (_, drive: string) => `${drive.toUpperCase()}:/`);
  return system.normalize(whole);
}

type Call = (...given: unknown[]) => unknown;
let isInside = false;

/** Node.js's functions call one another, and it reads the package itself from the real disk. */
function simulated(call: Call, paths: number, givesPath = false): Call {
  return (...given) => {
    if (isInside || typeof given[0] !== "string" || given[0].includes("/node_modules/camlet")) return call(...given);
    isInside = true;
    try {
      const result = call(...given.map((each, index) => (index < paths ? toReal(each as string) : each)));
      return givesPath ? fromReal(result as string) : result;
    } finally {
      isInside = false;
    }
  };
}

const calls = fs as unknown as Record<string, Call>;
for (const name of "access appendFile chmod chown lstat mkdir mkdtemp open readdir rename rm stat writeFile".split(" ")) {
  calls[`${name}Sync`] = simulated(calls[`${name}Sync`] as Call, name === "rename" ? 2 : 1, name === "mkdtemp");
}
Object.assign(fs.realpathSync, { native: simulated(realPath as Call, 1, true) });
Object.assign(os, { tmpdir: () => (isWindows ? "C:\\Temp" : "/tmp") });
Object.defineProperty(process, "platform", { value: platform });
// Node.js has yet to find the command by its real, absolute path, which needs no working folder.
Object.assign(process, { cwd: () => folder });
