// Serves the playground with the README's own command.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

export interface Site {
  address: string;
  stop(): void;
}

export function serveSite(script: string): Promise<Site> {
  const server = spawn(script, ["0"], { stdio: ["ignore", "pipe", "pipe"] });
  let complaints = "";
  server.stderr.on("data", (text: Buffer) => (complaints += text.toString()));
  return new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error(`${script} has ended: ${complaints}`)));
    createInterface(server.stdout).on("line", (line) => {
      const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0];
      if (address !== undefined) resolve({ address, stop: () => server.kill() });
    });
  });
}
