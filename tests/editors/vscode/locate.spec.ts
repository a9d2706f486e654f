import { expect, test } from "@playwright/test";
import fs from "node:fs";
import path from "node:path";
import { locateServer, type Places } from "../../../editors/vscode/src/locate";

function file(name: string, mode = 0o755): string {
  const target = test.info().outputPath(name);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, "", { mode });
  return target;
}

const nowhere: Places = { setting: "", bundled: "/no/such/camlet", searchPath: "" };

test("the setting comes first, then the bundled server, then PATH", async () => {
  const [setting, bundled, onPath] = [file("chosen"), file("bundled", 0o644), file("bin/camlet")];
  const searchPath = path.dirname(onPath);
  expect(await locateServer({ setting, bundled, searchPath })).toBe(setting);
  expect(await locateServer({ setting: "camlet", bundled, searchPath })).toBe(onPath);
  expect(await locateServer({ ...nowhere, bundled, searchPath })).toBe(bundled);
  expect(await locateServer({ ...nowhere, searchPath })).toBe(onPath);
  await expect(locateServer(nowhere)).rejects.toThrow("Put camlet on your PATH, or set camlet.server.path");
});

test("a setting that names no executable is an error, not a reason to run another server", async () => {
  const bundled = file("bundled");
  for (const setting of ["/no/such/camlet", file("text", 0o644), path.dirname(bundled)]) {
    await expect(locateServer({ ...nowhere, setting, bundled })).rejects.toThrow("not an executable file");
  }
});

test("relative paths never lead into an untrusted workspace", async () => {
  const built = file("build/camlet");
  const places = { ...nowhere, setting: "build/camlet" };
  expect(await locateServer({ ...places, trustedFolder: test.info().outputPath() })).toBe(built);
  await expect(locateServer(places)).rejects.toThrow("needs a trusted workspace");
  const searchPath = path.relative(process.cwd(), path.dirname(built));
  await expect(locateServer({ ...nowhere, searchPath })).rejects.toThrow("No Camlet server");
});
