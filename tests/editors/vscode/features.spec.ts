// The packaged extension, with the server inside it, in real VS Code.
import { expect, test } from "@playwright/test";
import { CodeServer } from "./code-server";
import { Workbench } from "./workbench";

let server: CodeServer;
let code: Workbench;

test.beforeAll(async ({ browser }) => {
  server = new CodeServer();
  code = await Workbench.connect(browser, await server.start(["--disable-workspace-trust"]));
  // The first file starts the language server.
  await code.open("shapes.ml");
  await code.editor.locator(".codelens-decoration").first().waitFor({ timeout: 60_000 });
});

test.afterEach(async () => {
  if (test.info().status !== "passed") await code.page.screenshot({ path: test.info().outputPath("failure.png") });
  await code.page.keyboard.press("Escape");
});

test.afterAll(async () => {
  await server.stop();
  await code.page.context().close();
});

test("hover shows the type, highlighted, and the doc comment", async () => {
  await code.open("shapes.ml");
  await code.expectHover("area", "shape -> float");
  await expect(code.hover).toContainText("The surface that a shape covers.");
  await expect(code.hover.locator(".monaco-tokenized-source span").getByText("float", { exact: true })).toBeVisible();
});

test("hover over a mismatch gives both types", async () => {
  await code.open("tree.ml");
  await expect(code.errors).toHaveCount(1);
  await expect(code.editor.locator(".codelens-decoration")).toHaveCount(3);
  await code.goTo(9, 34);
  await code.showHover();
  await expect(code.hover).toContainText(/`int`.*`string`/s);
  await code.screenshot("vscode", 410);
});

test("inlay hints and code lenses show types until they are switched off", async () => {
  await code.open("shapes.ml");
  const lens = code.editor.locator(".codelens-decoration", { hasText: "shape list -> float" });
  await expect(code.line("let total")).toContainText(/shapes\s*:\s*shape\slist/);
  await expect(lens).toBeVisible();
  await code.setSettings({ "camlet.inlayHints.parameters": false, "camlet.inlayHints.bindings": false });
  await expect(code.line("let total")).toContainText("let total shapes =");
  await code.setSettings({ "editor.inlayHints.enabled": "off", "camlet.codeLens": false });
  await expect(lens).toBeHidden();
});

test("an infinite type has a squiggle until it is fixed", async () => {
  await code.open("omega.ml");
  await expect(code.errors).toHaveCount(1);
  await expect(async () => {
    const [squiggle, application] = [await code.errors.boundingBox(), await code.boxOf("x x")];
    if (squiggle === null) throw new Error("The squiggle is being redrawn.");
    expect(Math.abs(squiggle.y - application.y)).toBeLessThan(application.height / 2);
    expect(squiggle.x).toBeGreaterThan(application.x - 2);
    expect(Math.abs(squiggle.x + squiggle.width - application.x - application.width)).toBeLessThan(2);
  }).toPass({ timeout: 10_000 });
  await code.goTo(3, 34);
  await code.showHover();
  await expect(code.hover).toContainText("infinite-type");
  await code.page.keyboard.press("Backspace");
  await expect(code.errors).toHaveCount(0);
});

test("rename changes every use", async () => {
  await code.open("shapes.ml");
  await code.goTo(4, 6);
  await code.page.keyboard.press("F2");
  const input = code.page.locator(".rename-box input");
  await expect(input).toBeFocused();
  await input.fill("surface");
  await input.press("Enter");
  await expect(code.line("let total")).toContainText("List.map surface shapes");
  await expect(code.line("let surface")).toBeVisible();
});

test("completion offers the members of a module", async () => {
  await code.open("shapes.ml");
  await code.goTo(12, 1);
  await code.page.keyboard.type("let last = List.fold_r");
  await expect(code.page.locator(".suggest-widget .monaco-list-row.focused")).toContainText("fold_right");
  await code.page.keyboard.press("Tab");
  await expect(code.line("let last")).toContainText("= List.fold_right");
});

test("a quick fix adds the missing case", async () => {
  await code.open("partial.ml");
  await expect(code.editor.locator(".squiggly-warning").first()).toBeVisible();
  await code.goTo(4, 4);
  await code.chooseCodeAction(/missing/);
  await expect(code.line("| Amber ->")).toBeVisible();
});

test("Type of Selection shows the type of the selected tuple", async () => {
  await code.open("terms.lam");
  await code.goTo(5, 31);
  for (let step = 0; step < "id 1, id true".length; step++) await code.page.keyboard.press("Shift+ArrowRight");
  await code.run("Camlet: Type of Selection");
  await expect(code.notifications).toHaveText(["int * bool"]);
  await code.run("Notifications: Clear All Notifications");
});

test("Show reduction lists the steps beside the source", async () => {
  await code.open("terms.lam");
  await code.goTo(3, 6);
  await code.chooseCodeAction("Show reduction");
  await expect(code.page.locator('.monaco-editor[data-uri^="camlet-reduction"]')).toContainText("2 * 2");
  await code.run("View: Close Editors in Other Groups");
});

test("Explain type draws a proof tree that points at the source", async () => {
  await code.open("terms.lam");
  await code.goTo(1, 13);
  await code.chooseCodeAction("Explain type");
  const root = code.panel.locator(".tree > .proof > .conclusion");
  await expect(root).toContainText("('a -> 'a) -> 'a -> 'a");

  const inner = code.panel.locator(".judgement", { hasText: "⊢ f x :" });
  expect((await inner.boundingBox())?.y).toBeLessThan((await root.boundingBox())?.y ?? NaN);
  await inner.hover();
  const highlight = code.editor.locator('.view-overlays [class*="TextEditorDecorationType"]');
  await expect(highlight).toHaveCount(1);
  await code.screenshot("derivation");
  await inner.click();
  await expect(code.page.locator('[id="status.editor.selection"]')).toContainText(/Ln 1, Col 25 \(3 selected\)/);

  for (const tab of ["Constraints", "Algorithm W"]) {
    await code.panel.getByRole("tab", { name: tab }).click();
    await expect(code.panel.getByRole("tab", { selected: true })).toHaveText(tab);
    await expect(code.panel.locator(".line.linked").first()).toBeVisible();
    await code.screenshot(tab);
  }
  await code.panel.getByRole("tab", { name: "Derivation" }).click();

  await code.editor.click();
  await code.page.keyboard.type(" ");
  await expect(code.panel.getByText("The file has changed")).toBeVisible();
});

test("the panel shows where an ill-typed term fails", async () => {
  await code.open("tree.ml");
  await code.goTo(9, 6);
  await code.run("Camlet: Explain Type");
  await expect(code.panel.locator(".verdict")).toHaveText("ill typed");
  await expect(code.panel.locator("aside")).toContainText(/Failure.*clash/is);
  await expect(code.panel.getByText("The file has changed")).toBeHidden();
  await code.screenshot("ill-typed");
});

test("a tall proof tree unfolds on a click", async () => {
  await code.open("tall.lam");
  await code.run("Camlet: Explain Type");
  await expect(code.panel.locator(".unfold")).toHaveCount(1);
  await code.screenshot("tall");
  await code.panel.locator(".unfold").click();
  await expect(code.panel.locator(".unfold")).toHaveCount(0);
  await expect(code.panel.locator(".rule", { hasText: "Abs" })).toHaveCount(16);
  // Files open in the group that has the focus.
  await code.editor.click();
});

test("source text stays text in the panel", async () => {
  await code.open("markup.ml");
  await code.goTo(1, 6);
  await code.run("Camlet: Explain Type");
  await expect(code.panel.locator(".tree")).toContainText("<b id='injected'>");
  await expect(code.panel.locator("#injected")).toHaveCount(0);
  await code.run("View: Close Editors in Other Groups");
});

test("λ is typed with Alt+L, or with a backslash and Tab", async () => {
  await code.open("terms.lam");
  await code.goTo(2, 1);
  await code.page.keyboard.type("let first = ");
  await code.page.keyboard.press("Alt+L");
  await code.page.keyboard.type("x. \\");
  await expect(code.page.locator(".suggest-widget .monaco-list-row.focused")).toContainText("λ");
  await code.page.keyboard.press("Tab");
  await code.page.keyboard.type("y. x ");
  await expect(code.line("let first")).toContainText("let first = λx. λy. x");
});

test("the server restarts, and its log opens", async () => {
  const before = server.bundledServers();
  await code.run("Camlet: Restart Server");
  await expect.poll(() => server.bundledServers()).toMatch(new RegExp(`^(?!${before}$)\\d+$`));
  await code.open("shapes.ml");
  await code.expectHover("compose", "('a -> 'b) -> ('c -> 'a) -> 'c -> 'b");
  await code.run("Camlet: Show Log");
  await expect(code.page.getByLabel("Output Section").locator("select")).toHaveValue("Camlet");
});

test("a wrong server path is explained", async () => {
  await code.open("shapes.ml");
  await code.setSettings({ "camlet.server.path": "/no/such/camlet" });
  await expect(code.notifications).toContainText(['"/no/such/camlet", which is not an executable file']);
});
