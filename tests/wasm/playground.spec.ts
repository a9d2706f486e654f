// The playground in real Chromium. Screenshots are left in test-results/.
import { expect, type Locator, type Page, test } from "@playwright/test";
import fs from "node:fs";
import path from "node:path";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { serveSite, type Site } from "./site";

let site: Site;
let page: Page;
let trouble: string[];

test.beforeAll(async () => {
  site = await serveSite(path.join(__dirname, "../../scripts/serve-web"));
});
test.afterAll(() => site.stop());

test.beforeEach(async ({ page: fresh, context }) => {
  page = fresh;
  trouble = [];
  page.on("pageerror", ({ message }) => trouble.push(message));
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  await context.route(
    ({ href }) => !href.startsWith(site.address),
    (route) => (trouble.push(`outside request: ${route.request().url()}`), route.abort()),
  );
});
test.afterEach(() => expect(trouble).toEqual([]));

const editor = (): Locator => page.getByRole("textbox", { name: "Program" });
const problems = (): Locator => page.locator("#problem-list li");
const notice = (): Locator => page.locator("#notice");
const tab = (name: string): Locator => page.getByRole("tab", { name }).first();

function linkTo(text: string | Buffer, dialect = "ml"): string {
  return `${site.address}#v1/${dialect}/${deflateRawSync(text).toString("base64url")}`;
}

/** Starts with the cursor at the end. */
async function open(text: string, dialect = "ml"): Promise<void> {
  await page.goto(linkTo(text, dialect));
  await expect(problems().first()).not.toContainText("Starting");
  await editor().press("Control+End");
}

async function expectText(text: string): Promise<void> {
  await expect.poll(async () => (await page.locator(".cm-line").allTextContents()).join("\n")).toBe(text);
}

async function shoot(name: string): Promise<void> {
  await page.screenshot({ path: test.info().outputPath(`${name}.png`) });
}

test("the first page has types and a squiggle, and its fix can be applied by keyboard", async () => {
  await page.goto(site.address);
  await expect(page.locator(".cm-lintRange-error")).toHaveText("sum + area shape");
  await expect(page.locator(".lens")).toContainText(["shape -> float"]);
  await expect(page.locator(".fix").first()).toBeVisible();
  await editor().press("Control+.");
  await page.keyboard.press("Enter");
  await expect(editor()).toContainText("sum +. area");
  await expect(editor()).toBeFocused();
  await expect(problems()).toHaveText("No errors or warnings.");
});

test("hover gives a type and its doc comment, by pointer and by keyboard, also after an emoji", async () => {
  await open('(** Twice [n]. *)\nlet double n = n * 2\nlet pair = ("🐫", double');
  await page.keyboard.type(")");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Control+i");
  await expect(page.getByRole("tooltip")).toContainText(/int -> int.*Twice/s);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();
  await editor().getByText("pair").hover();
  await expect(page.getByRole("tooltip")).toContainText("string * (int -> int)");
});

test("Tab accepts a suggestion, Enter does not, and then Tab leaves the editor", async () => {
  await open("let total = ");
  await page.keyboard.type("List.fold_l");
  await expect(page.getByRole("option", { selected: true }).filter({ hasText: "fold_left" })).toContainText("list");
  await shoot("completion");
  // CodeMirror ignores a key that comes at once after the list opens.
  await page.waitForTimeout(150);
  await page.keyboard.press("Tab");
  await page.keyboard.type(" ma");
  await expect(page.getByRole("listbox")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(page.locator(".cm-line").first()).toHaveText("let total = List.fold_left ma");
  await page.keyboard.press("Tab");
  await expect(tab("Problems")).toBeFocused();
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByRole("tabpanel", { name: "Help" })).toBeVisible();
});

test("a program comes out indented as it is typed, and Indent mends a pasted one", async () => {
  const program = fs.readFileSync(path.join(__dirname, "../editors/programs/search_tree.ml"), "utf8");
  const part = program.split("\n\n").slice(1, 4).join("\n\n");
  await open("");
  await page.keyboard.type(part.replace(/^ +/gm, ""));
  await expectText(part);
  await open("let a =\n1");
  await page.getByRole("button", { name: "Indent" }).click();
  await expectText("let a =\n  1");
});

test("an unfinished line has no squiggle before the pause, and a real error has", async () => {
  await page.clock.install();
  await open("");
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.type("let a = 1 + true\nlet b =");
  await expect(page.locator("#problem-list .heading")).toContainText(["type-mismatch"]);
  await page.waitForTimeout(300);
  await expect(problems()).toHaveCount(1);
  await page.clock.resume();
  await expect(problems()).toContainText(["type-mismatch", "syntax-error"]);
});

test("Explain follows the cursor, points at the source, and says why an error is one", async () => {
  await open("let bad = 1 + true\nlet twice f x = f (f x)");
  await page.keyboard.press("Home");
  await page.keyboard.press("Control+e");
  await expect(page.locator("#explanation .verdict")).toHaveText("well typed");
  await page.locator(".judgement", { hasText: "⊢ f x :" }).hover();
  await expect(page.locator(".pointed").first()).toBeVisible();
  await tab("Algorithm W").click();
  await expect(page.locator("#explanation aside")).toContainText("Result");
  await page.locator(".cm-lintRange-error").click();
  await expect(tab("Why is this an error?")).toHaveAttribute("aria-selected", "true");
});

test("a λ term is typed, reduced by the strategy chosen, and exported", async () => {
  await open("");
  await page.getByLabel("Language").selectOption("lam");
  await editor().press("(");
  await page.keyboard.press("Alt+l");
  await page.keyboard.type("x. x + x) (1 + 2)");
  await page.keyboard.press("Control+Enter");
  await expect(page.locator(".counter")).toHaveText("Step 0 of 3");
  await page.getByLabel("Strategy").selectOption("name");
  await expect(page.locator(".counter")).toHaveText("Step 0 of 4");
  await page.getByRole("button", { name: "End" }).press("Enter");
  await expect(page.locator(".outcome")).toHaveText("Result6");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export LaTeX" }).click();
  expect(fs.readFileSync(await (await download).path(), "utf8")).toContain("\\lambda");
});

test("the Y combinator is reduced once the type check is skipped", async () => {
  await open(fs.readFileSync(path.join(__dirname, "../../examples/y-combinator.lam"), "utf8"), "lam");
  await tab("Reduction").click();
  await page.getByLabel("Strategy").selectOption("normal");
  await page.getByLabel("Skip the type check").check();
  await expect(page.locator(".counter")).not.toHaveText("Step 0 of 0");
  await page.getByRole("button", { name: "End" }).click();
  await expect(page.locator(".outcome")).toContainText("Result120");
});

test("every example loads in its dialect, and Back returns to the user's own text", async () => {
  await open("let mine = ");
  await page.keyboard.type("1");
  const menu = page.getByLabel("Examples");
  await menu.selectOption("S, K and I");
  await expect(page.getByLabel("Language")).toHaveValue("lam");
  await expect(page).toHaveURL(/#v1\/lam\//);
  await page.goBack();
  await expectText("let mine = 1");

  const titles = await menu.locator("optgroup option").allTextContents();
  const files = fs.readdirSync(path.join(__dirname, "../../examples")).filter((name) => /\.(ml|lam)$/.test(name));
  expect(titles).toHaveLength(files.length + 1);
  for (const title of titles) {
    const before = page.url();
    await menu.selectOption(title);
    await expect(page).not.toHaveURL(before);
    await expect(page.locator(".lens").first()).toBeVisible();
    await expect(page.locator("#count")).toHaveText(/Welcome|mistakes|Y comb/.test(title) ? /\d/ : "");
  }
});

test("a link of version 1 is read for good", async () => {
  await page.goto(`${site.address}#v1/lam/09BSOLxS4cP8CasVtDS5clJLFErKM5NTFWwVzu1OU6jQU0hT0ADSmgA`);
  await expectText("(* é 🐫 *)\nlet twice = λf x. f (f x)");
  await expect(page.getByLabel("Language")).toHaveValue("lam");
  await page.goto(`${site.address}#v1/ml/y0ktUUjJL03KSVXIU7AFYi0FIwA`);
  await expectText("let double n = n * 2");
  await expect(page.getByLabel("Language")).toHaveValue("ml");
});

test("Copy link writes the documented format, and a reload at once after a key loses nothing", async ({ context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("let a = ");
  await page.keyboard.type('"é"');
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(notice()).toContainText("copied");
  const [start, data = ""] = (await page.evaluate(() => navigator.clipboard.readText())).split("#v1/ml/");
  expect([start, inflateRawSync(Buffer.from(data, "base64url")).toString()]).toEqual([site.address, 'let a = "é"']);
  await editor().press("End");
  await page.keyboard.type(";;");
  await page.reload();
  await expectText('let a = "é";;');
  await page.reload();
  await expectText('let a = "é";;');
});

test("a bad link is explained, and stays in the address bar", async () => {
  const links = [
    [linkTo("let double n = n * 2").slice(0, -6), "cut short"],
    [linkTo(Buffer.from([0xff])), "holds no program"],
    [linkTo("1", "py"), "holds no program"],
    [`${site.address}#v2/ml/AwA`, "version 2"],
    [linkTo(Buffer.alloc(20 << 20, " ")), "more than 8 MiB"],
  ] as const;
  for (const [link, message] of links) {
    await page.goto(link);
    await expect(notice()).toContainText(message);
    expect(page.url()).toBe(link);
  }
});

test("source text stays text everywhere", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  await open(`(** ${markup} *)\nlet s = "${markup}"\nlet n = 1 + "${markup.slice(0, 11)}"\nlet t = s`);
  await expect(problems()).toContainText(["<img src=x "]);
  await page.keyboard.press("Control+i");
  await expect(page.getByRole("tooltip")).toContainText(markup);
  await editor().getByText("let").first().click();
  for (const [name, id] of [["Explain", "#explanation"], ["Reduction", "#reduction"]] as const) {
    await tab(name).click();
    await expect(page.locator(id)).toContainText("<img src=x");
    await expect(page.locator("#work img[src]")).toHaveCount(0);
  }
});

test("what is too deep for the browser's stack is limit-exceeded, and the rest is checked", async () => {
  const deep = [
    `let v = ${"1 + ".repeat(30_000)}1`,
    `let v = ${"1 :: ".repeat(30_000)}[]`,
    `let v = ${"(".repeat(1_900)}1${")".repeat(1_900)}`,
    `let v =\n${"  let _ = 1 in\n".repeat(20_000)}  1`,
  ];
  await open(`${deep.join("\n")}\nlet after = 1 + true`);
  await expect(problems()).toContainText([...deep.map(() => /limit-exceeded.*too deep/s), /type-mismatch/]);
  await open("let rec sum n = if n = 0 then 0 else n + sum (n - 1)\nlet v = sum 9000");
  await page.keyboard.press("Home");
  await page.keyboard.press("Control+Enter");
  await page.getByRole("button", { name: "End" }).click();
  await expect(page.locator(".outcome")).toContainText(/too deep|40504500|goes further/);
  await expect(notice()).toBeEmpty();
});

test("a checker that cannot be loaded says so, and the next edit tries again", async ({ context }) => {
  await context.route("**/camlet.wasm", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto(linkTo("let n = 1 + true"));
  await expect(notice()).toContainText("status 503");
  await editor().press("End");
  await page.keyboard.type(";;");
  await expect(problems()).toContainText(["type-mismatch"]);
  trouble = trouble.filter((message) => !message.includes("503"));
});

for (const [device, viewport] of Object.entries({ desktop: { width: 1280, height: 640 }, phone: { width: 360, height: 720 } })) {
  for (const colorScheme of ["light", "dark"] as const) {
    test(`everything fits a ${device} in ${colorScheme}`, async () => {
      await page.setViewportSize(viewport);
      await page.emulateMedia({ colorScheme });
      await page.goto(site.address);
      await expect(page.locator("body")).toHaveCSS("background-color", colorScheme === "light" ? /255, 255/ : /23, 27/);
      const stops = { Problems: ".fix", Explain: ".proof", Reduction: ".step", Help: "kbd" };
      for (const [name, content] of Object.entries(stops)) {
        await editor().getByText("let", { exact: true }).nth(name === "Explain" ? 0 : 1).click();
        await tab(name).click();
        await expect(page.locator(content).first()).toBeVisible();
        if (name === "Reduction") await page.getByRole("button", { name: "End" }).click();
        await shoot(name);
        const overflows = await page.evaluate(() =>
          [...document.querySelectorAll("html, #bar, #tabs, #side > [role=tabpanel]")].filter((each) => each.scrollWidth > each.clientWidth).length,
        );
        expect(overflows).toBe(0);
      }
    });
  }
}
