import { expect, test } from "@playwright/test";
import { CodeServer } from "./code-server";
import { Workbench } from "./workbench";

export interface Window {
  server: CodeServer;
  code: Workbench;
}

/** One trusted window for the tests of a file, with the language server running. `prepare` may add to its workspace. */
export function useWindow(prepare?: (server: CodeServer) => void): Window {
  const window = {} as Window;

  test.beforeAll(async ({ browser }) => {
    window.server = new CodeServer();
    prepare?.(window.server);
    window.code = await Workbench.connect(browser, await window.server.start(["--disable-workspace-trust"]));
    // The first file starts the language server.
    await window.code.open("shapes.ml");
    await window.code.editor.locator(".codelens-decoration").first().waitFor({ timeout: 60_000 });
    expect(window.server.bundledServers()).toMatch(/^\d+$/);
  });

  test.afterEach(async () => {
    const { page } = window.code;
    if (test.info().status !== "passed") await page.screenshot({ path: test.info().outputPath("failure.png") });
    await page.keyboard.press("Escape");
  });

  test.afterAll(async () => {
    await window.server.stop();
    await window.code.page.context().close();
  });

  return window;
}
