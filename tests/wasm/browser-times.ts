// For `bench`: reads a text and edits as JSON, and prints the milliseconds from each edit to its diagnostics in Chromium.
import { chromium } from "@playwright/test";
import fs from "node:fs";
import path from "node:path";

interface Job {
  site: string;
  text: string;
  /** Milliseconds before each edit. */
  pace: number;
  edits: [line: number, character: number, text: string][];
}

/** Runs in the page, with the playground's own worker. */
async function timeEdits({ text, edits, pace }: Job): Promise<[milliseconds: number, errors: number][]> {
  const worker = new Worker("worker.js");
  const post = (method: string, params: object, id?: number): void =>
    worker.postMessage(JSON.stringify({ jsonrpc: "2.0", id, method, params }));
  const exchange = (method: string, params: object): Promise<[number, number]> =>
    new Promise((resolve) => {
      const started = performance.now();
      worker.onmessage = ({ data }: MessageEvent<string>) => {
        if (data.includes("publishDiagnostics")) resolve([performance.now() - started, data.split('"severity":1').length - 1]);
      };
      post(method, params);
    });
  const uri = "untitled:program.ml";
  post("initialize", { capabilities: {} }, 1);
  await exchange("textDocument/didOpen", { textDocument: { uri, languageId: "camlet", version: 0, text } });
  // A person reads the page before typing.
  await new Promise((resolve) => setTimeout(resolve, 2000));
  const results = [];
  for (const [line, character, key] of edits) {
    await new Promise((resolve) => setTimeout(resolve, pace));
    const contentChanges = [{ range: { start: { line, character }, end: { line, character } }, text: key }];
    results.push(await exchange("textDocument/didChange", { textDocument: { uri, version: results.length + 1 }, contentChanges }));
  }
  return results;
}

async function main(): Promise<void> {
  const job = JSON.parse(fs.readFileSync(0, "utf8")) as Job;
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
  const page = await browser.newPage();
  // An isolated page has a clock that counts in 5 µs, not in 100.
  const headers = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
  await page.context().route("**", (route) => {
    const name = path.basename(new URL(route.request().url()).pathname);
    return route.fulfill(name === "" ? { headers, contentType: "text/html" } : { headers, path: path.join(job.site, name) });
  });
  await page.goto("http://127.0.0.1/");
  console.log(JSON.stringify(await page.evaluate(timeEdits, job)));
  await browser.close();
}

void main();
