// The playground: joins the editor, the server and the controls of index.html.
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { nextDiagnostic, previousDiagnostic } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, type KeyBinding, keymap, lineNumbers, type ViewUpdate } from "@codemirror/view";
import { Address } from "./address";
import { completion } from "./completion";
import { examples, welcome } from "./examples";
import { hover, hoverAtCursor } from "./hover";
import { indentAll, indentation } from "./indentation";
import { colours } from "./language";
import type { Dialect, Program } from "./link";
import { marks, showTypes } from "./marks";
import { toRange } from "./positions";
import { Problems } from "./problems";
import { type Change, Server } from "./server";
import { SourceView } from "./source-view";
import { Tabs } from "./tabs";

/** In milliseconds: how long typing must pause, and how long the cursor must rest. */
const typingPause = 700;
const cursorPause = 120;

function byId(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (found === null) throw new Error(`index.html has no #${id}`);
  return found;
}

function say(message: string): void {
  byId("notice").textContent = message;
}

const dialects = byId("dialect") as HTMLSelectElement;
const editor = new EditorView({ parent: byId("editor") });
const current = (): Program => ({ dialect: dialects.value as Dialect, text: editor.state.doc.toString() });
const address = new Address(current);
let pause: number | undefined;
let isTyping = false;

const server = new Server({ diagnostics: (all) => problems.receive(all, isTyping), failure: say });
const problems = new Problems(server, editor, byId("problem-list"), byId("count"));
const views = (["explanation", "reduction"] as const).map((kind) => new SourceView(kind, byId(kind), server, editor));
const refreshViews = (): void => views.forEach((view) => void view.refresh());
const tabs = new Tabs(byId("tabs"), refreshViews);

function settleAfter(delay: number, hasChanged: boolean): void {
  clearTimeout(pause);
  pause = setTimeout(() => {
    if (isTyping) void problems.showAll();
    if (isTyping || hasChanged) void showTypes(server, editor);
    isTyping = false;
    refreshViews();
  }, delay);
}

function noteUpdate({ docChanged, changes, startState, transactions }: ViewUpdate): void {
  const isBy = (...events: string[]): boolean => transactions.some((each) => events.some((event) => each.isUserEvent(event)));
  if (docChanged) {
    const edits: Change[] = [];
    // Last first, so that each range means the same before and after the others.
    changes.iterChanges((from, to, _start, _end, text) => {
      edits.unshift({ range: toRange(startState.doc, { from, to }), text: text.toString() });
    });
    isTyping = isBy("input", "delete") && !isBy("input.paste", "input.drop");
    server.change(edits, current);
    address.edited();
    say("");
    settleAfter(isTyping ? typingPause : 0, true);
  } else if (isBy("select")) {
    settleAfter(cursorPause, false);
  }
}

function typeLambda(): void {
  editor.dispatch(editor.state.replaceSelection("λ"), { scrollIntoView: true, userEvent: "input.type" });
  editor.focus();
}

async function showTypeAtCursor(): Promise<void> {
  say((await hoverAtCursor(server, editor)) ? "" : "Put the cursor in a name or an expression to see its type.");
}

function key(name: string, action: () => unknown): KeyBinding {
  const run = (): boolean => {
    action();
    return true;
  };
  return { key: name, preventDefault: true, run };
}

const extensions: Extension = [
  // First, so that the server hears of an edit before anything asks about it.
  EditorView.updateListener.of(noteUpdate),
  EditorView.contentAttributes.of({ "aria-label": "Program" }),
  EditorView.lineWrapping,
  EditorState.languageData.of(() => [{ closeBrackets: { brackets: ["(", "[", "{", '"'] } }]),
  [lineNumbers(), highlightSpecialChars(), history(), bracketMatching(), closeBrackets(), colours, marks],
  [hover(server), completion(server), indentation(server)],
  keymap.of([
    key("Mod-.", () => {
      tabs.open("problems");
      problems.focusNearest();
    }),
    key("Mod-i", showTypeAtCursor),
    key("Mod-e", () => tabs.open("explanation")),
    key("Mod-Enter", () => tabs.open("reduction")),
    key("Shift-Alt-f", () => indentAll(server, editor)),
    key("Alt-l", typeLambda),
    { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
  ]),
];

function reopen(): void {
  isTyping = false;
  byId("lambda").hidden = dialects.value !== "lam";
  server.open(current());
  settleAfter(0, true);
}

function load({ dialect, text }: Program): void {
  say("");
  dialects.value = dialect;
  editor.setState(EditorState.create({ doc: text, extensions }));
  reopen();
}

async function loadAddress(): Promise<void> {
  try {
    load((await address.read()) ?? { dialect: "ml", text: welcome });
  } catch (error) {
    load({ dialect: "ml", text: "" });
    say((error as Error).message);
  }
}

async function share(): Promise<void> {
  await address.write();
  try {
    await navigator.clipboard.writeText(location.href);
    say("The link is copied. It holds the whole program.");
  } catch {
    say("Copy the link from the address bar. It holds the whole program.");
  }
}

function offerExamples(menu: HTMLSelectElement): void {
  for (const { value, text } of dialects.options) {
    const group = Object.assign(document.createElement("optgroup"), { label: text });
    group.append(...Object.keys(examples[value as Dialect]).map((title) => new Option(title)));
    menu.append(group);
  }
  menu.addEventListener("change", () => {
    const dialect = menu.value in examples.lam ? "lam" : "ml";
    const text = examples[dialect][menu.value] ?? "";
    void address.branch().then(() => {
      load({ dialect, text });
      return address.write();
    });
  });
  // Not sooner: the arrow keys choose one after another.
  menu.addEventListener("blur", () => (menu.selectedIndex = 0));
}

offerExamples(byId("examples") as HTMLSelectElement);
dialects.addEventListener("change", () => {
  reopen();
  address.edited();
});
byId("lambda").addEventListener("click", typeLambda);
byId("type").addEventListener("click", () => void showTypeAtCursor());
byId("indent").addEventListener("click", () => void indentAll(server, editor));
byId("share").addEventListener("click", () => void share());
addEventListener("popstate", () => void loadAddress());
void loadAddress();
