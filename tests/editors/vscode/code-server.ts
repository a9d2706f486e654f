// Starts VS Code's server, with the packaged extension installed, on a copy of the sample workspace.
import { test } from "@playwright/test";
import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";

const quietSettings = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.editor.enablePreview": false,
  "telemetry.telemetryLevel": "off",
  "git.enabled": false,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.hover.above": false,
  "breadcrumbs.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
};

/** Claims OCaml's file names, as the real OCaml extensions do. */
const ocamlExtension = {
  name: "ocaml",
  publisher: "test",
  version: "1.0.0",
  engines: { vscode: "*" },
  contributes: { languages: [{ id: "ocaml", aliases: ["OCaml"], extensions: [".ml"] }] },
};

function pathWithoutCamlet(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.filter((folder) => !fs.existsSync(path.join(folder, "camlet"))).join(path.delimiter);
}

export class CodeServer {
  private readonly home = fs.mkdtempSync(path.join(tmpdir(), "camlet-vscode-"));
  readonly workspace = path.join(this.home, "workspace");
  private process: ChildProcess | undefined;
  /** Whether to play a platform that the package has no native server for. */
  private readonly isForeign = test.info().project.name === "wasm";

  constructor() {
    fs.cpSync(path.join(__dirname, "../workspace"), this.workspace, { recursive: true });
    this.write("config.yaml", "auth: none\n");
    this.write("data/User/settings.json", JSON.stringify(quietSettings));
    this.write("data/Machine/settings.json", "{}");
  }

  write(file: string, text: string, mode?: number): void {
    const target = path.join(this.home, file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, text, { mode });
  }

  /** The process ids of the language servers of the expected kind that run from the installed extension, one a line. */
  bundledServers(): string {
    const server = this.isForeign ? "wasm/camlet.js" : `${process.platform}-${process.arch}/camlet`;
    return spawnSync("pgrep", ["-f", `${this.home}/extensions/.*/server/${server} --stdio`], { encoding: "utf8" }).stdout.trim();
  }

  /** A project that asks for ocamlformat, and in opam's switch a stand-in for it, which says what it was given. */
  addFormattedProject(): void {
    this.write("workspace/styled/.ocamlformat", "");
    this.write("workspace/styled/styled.ml", "let a =\n1\n");
    this.write(".opam/default/bin/ocamlformat", fs.readFileSync(path.join(__dirname, "../ocamlformat"), "utf8"), 0o755);
  }

  addOcamlExtension(): void {
    this.write("extensions/test.ocaml-1.0.0/package.json", JSON.stringify(ocamlExtension));
  }

  /** Resolves to the address of the workspace's window. */
  async start(flags: string[]): Promise<URL> {
    const vsix = process.env.CAMLET_VSIX;
    if (vsix === undefined) throw new Error("CAMLET_VSIX is not set: start these tests with tests/editors/run.");
    const command = [
      require.resolve("code-server/out/node/entry.js"),
      `--config=${this.home}/config.yaml`,
      `--user-data-dir=${this.home}/data`,
      `--extensions-dir=${this.home}/extensions`,
    ];
    // An empty gallery keeps VS Code off the network.
    const env = { PATH: pathWithoutCamlet(), HOME: this.home, TMPDIR: this.home, EXTENSIONS_GALLERY: "{}" };
    execFileSync(process.execPath, [...command, "--install-extension", vsix], { env, stdio: "pipe" });
    if (this.isForeign) this.removeNativeServer();

    const offline = ["--bind-addr=127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-proxy"];
    const server = spawn(process.execPath, [...command, ...offline, ...flags], {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    this.process = server;
    const address = await new Promise<string>((resolve, reject) => {
      server.on("exit", (status) => reject(new Error(`code-server ended with status ${String(status)}`)));
      createInterface(server.stdout).on("line", (line) => {
        const found = /HTTP server listening on (\S+)/.exec(line)?.[1];
        if (found !== undefined) resolve(found);
      });
    });
    return new URL(`?folder=${encodeURIComponent(this.workspace)}`, address);
  }

  private removeNativeServer(): void {
    const extensions = path.join(this.home, "extensions");
    const camlet = fs.readdirSync(extensions).find((name) => name.startsWith("camlet.")) ?? "";
    fs.rmSync(path.join(extensions, camlet, "dist/server", `${process.platform}-${process.arch}`), { recursive: true });
  }

  async stop(): Promise<void> {
    if (this.process?.pid !== undefined && this.process.exitCode === null) {
      // The whole group: the extension host and the language server are its children.
      process.kill(-this.process.pid, "SIGKILL");
      await once(this.process, "exit");
    }
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
