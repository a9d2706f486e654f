import { expect, test } from "@playwright/test";
import fs from "node:fs";
import path from "node:path";
import { locateServer, type Places } from "../../../editors/vscode/src/locate";

function file(name: string, mode = 0o755, script = "echo camlet 0.1.0"): string {
  const target = test.info().outputPath(name);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, `#!/bin/sh\n${script}\n`, { mode });
  return target;
}

const nowhere: Places = { setting: "", native: "/no/such/camlet", webAssembly: "/no/such/camlet.js", searchPath: "" };

test("the setting comes first, then the bundled native server, then PATH, then WebAssembly", async () => {
  const [setting, native, onPath] = [file("chosen"), file("native", 0o644), file("bin/camlet")];
  const all = { setting, native, searchPath: path.dirname(onPath), webAssembly: file("camlet.js") };
  expect(await locateServer(all)).toEqual({ command: setting });
  expect(await locateServer({ ...all, setting: "camlet" })).toEqual({ command: onPath });
  expect(await locateServer({ ...all, setting: "" })).toEqual({ command: native });
  expect(await locateServer({ ...all, setting: "", native: nowhere.native })).toEqual({ command: onPath });
  expect(await locateServer({ ...nowhere, webAssembly: all.webAssembly })).toEqual({ module: all.webAssembly });
  await expect(locateServer(nowhere)).rejects.toThrow("Put camlet on your PATH, or set camlet.server.path");
});

test("a native server that does not run here is passed over", async () => {
  const webAssembly = file("camlet.js");
  const searchPath = path.dirname(file("bin/camlet", 0o755, "echo something else"));
  const places = { setting: "", native: file("native", 0o755, "exit 126"), searchPath, webAssembly };
  expect(await locateServer(places)).toEqual({ module: webAssembly });
});

test("a setting that names no executable is an error, not a reason to run another server", async () => {
  const native = file("native");
  for (const setting of ["/no/such/camlet", file("text", 0o644), path.dirname(native)]) {
    await expect(locateServer({ ...nowhere, setting, native })).rejects.toThrow("not an executable file");
  }
});

test("relative paths never lead into an untrusted workspace", async () => {
  const built = file("build/camlet");
  const places = { ...nowhere, setting: "build/camlet" };
  expect(await locateServer({ ...places, trustedFolder: test.info().outputPath() })).toEqual({ command: built });
  await expect(locateServer(places)).rejects.toThrow("needs a trusted workspace");
  const searchPath = path.relative(process.cwd(), path.dirname(built));
  await expect(locateServer({ ...nowhere, searchPath })).rejects.toThrow("No Camlet server");
});
