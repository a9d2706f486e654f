// The disk, for the module.
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { codeOf, type Files, parts } from "../host";
import { readAll } from "./descriptors";
import { fromSystem, realPath, spelled, toSystem } from "./paths";

function kindOf(entry: fs.Stats | fs.Dirent | undefined): string {
  return entry === undefined ? "-" : entry.isFile() ? "f" : entry.isDirectory() ? "d" : "o";
}

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(toSystem(file), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function makeFoldersFor(file: string): void {
  fs.mkdirSync(toSystem(path.posix.dirname(file)), { recursive: true });
}

/** Writes beside the file and then renames, so that it changes whole or not at all. */
function writeWhole(file: string, bytes: Uint8Array, mode: number, owner?: fs.Stats): void {
  const draft = `${file}.${Math.random().toString(36).slice(2, 8)}`;
  try {
    fs.writeFileSync(draft, bytes, { flag: "wx", mode: 0o600 });
    try {
      if (owner) fs.chownSync(draft, owner.uid, owner.gid);
    } catch {
      // Not every user may.
    }
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, file);
  } catch (error) {
    if (codeOf(error) !== "EEXIST") fs.rmSync(draft, { force: true });
    throw error;
  }
}

function numberIn(digits: Uint8Array): number {
  return Number(Buffer.from(digits).toString());
}

export const files: Files = {
  kindOf: (file) => kindOf(statOf(file)),
  list: (folder) =>
    parts(
      fs.readdirSync(toSystem(folder), { withFileTypes: true }).map((entry) => {
        const target = entry.isSymbolicLink() ? `${kindOf(statOf(`${folder}/${entry.name}`))}l` : `${kindOf(entry)}-`;
        return target + entry.name;
      }),
    ),
  realPath: (file) => fromSystem(realPath(toSystem(file))),
  spelled,
  read: (file, limit) => {
    const descriptor = fs.openSync(toSystem(file), "r");
    try {
      return readAll(descriptor, numberIn(limit));
    } finally {
      fs.closeSync(descriptor);
    }
  },
  readInput: (_, limit) => readAll(0, numberIn(limit)),
  replaceFile: (file, bytes) => {
    const real = realPath(toSystem(file));
    fs.accessSync(real, fs.constants.W_OK);
    const old = fs.statSync(real);
    writeWhole(real, bytes, old.mode, old);
  },
  writeReadOnly: (file, bytes) => {
    makeFoldersFor(file);
    // Windows does not rename onto a read-only file.
    if (statOf(file)) fs.chmodSync(toSystem(file), 0o600);
    writeWhole(toSystem(file), bytes, 0o400);
  },
  append: (file, bytes) => {
    makeFoldersFor(spelled(file));
    fs.appendFileSync(toSystem(file), bytes);
  },
  makeTemporaryFolder: () => fromSystem(fs.mkdtempSync(toSystem(`${fromSystem(tmpdir())}/camlet-`))),
};
