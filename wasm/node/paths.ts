// Between the system's paths and Camlet's, which on Windows too start with `/`: /c:/work, /UNC/host/share.
import fs from "node:fs";
import path from "node:path";

export const isWindows = process.platform === "win32";
const system = isWindows ? path.win32 : path.posix;

export function toSystem(file: string): string {
  if (!isWindows) return file;
  const spelled = file.replace(/^\/([a-z]:)(?:\/|$)/i, "$1/").replace(/^\/UNC\//, "//");
  // Such as /usr/lib, which Windows would look for on the current drive.
  if (/^\/(?!\/)/.test(spelled)) throw Object.assign(new Error(`${file} is on no drive`), { code: "ENOENT" });
  return spelled.replaceAll("/", "\\");
}

export function fromSystem(file: string): string {
  if (!isWindows) return file;
  const slashed = file.replaceAll("\\", "/").replace(/\/$/, "");
  return slashed
    .replace(/^\/\/([^/]+)/, (_, host: string) => `/UNC/${host.toLowerCase()}`)
    .replace(/^[a-z]:/i, (drive) => `/${drive.toLowerCase()}`);
}

/** Without links, and in the disk's own case. */
export function realPath(file: string): string {
  const real = fs.realpathSync.native(file);
  const { root } = system.parse(system.resolve(file));
  if (!isWindows || !real.startsWith("\\\\") || root.startsWith("\\\\")) return real;
  // A network drive keeps its letter: editors ask before they open a file by its host's name.
  const share = fs.realpathSync.native(root).replace(/\\?$/, "\\");
  return `${real}\\`.startsWith(share) ? root + real.slice(share.length) : real;
}

/** A path from the command line. If the disk ignores case, `MAIN.ML` would otherwise be a second module. */
export function spelled(argument: string): string {
  let file = argument;
  if (isWindows) file = (/^[/\\](?![/\\])/.test(file) ? system.resolve(file) : file).replaceAll("\\", "/");
  const name = file.slice(file.lastIndexOf("/") + 1);
  const folder = file.slice(0, file.length - name.length);
  try {
    const real = system.basename(fs.realpathSync.native(toSystem(file)));
    // A link keeps its own name.
    const isLink = fs.lstatSync(toSystem(file)).isSymbolicLink();
    return !isLink && real.toLowerCase() === name.toLowerCase() ? folder + real : file;
  } catch {
    return file;
  }
}
