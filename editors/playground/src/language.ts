// Colours, for both dialects. style.css has a class for each kind of token.
import { StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { oCaml } from "@codemirror/legacy-modes/mode/mllike";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { element } from "../../shared/views/dom";

/** What CodeMirror's mode lacks. It would take the `"` of `'"'` for a string. */
const more: [RegExp, string][] = [
  [/^[λ\\]/, "keyword"],
  [/^'(?:[^\\']|\\(?:\d{3}|x\w\w|o\d{3}|.))'/, "string"],
  [/^'\w+/, "typeName"],
  [/^[A-Z][\w']*/, "className"],
  [/^[a-z_]\w*'[\w']*/, "variableName"],
];

interface State {
  tokenize: unknown;
}

const inCode = (oCaml.startState?.(2) as State).tokenize;

const language = StreamLanguage.define({
  ...oCaml,
  token: (stream, state) => {
    const found = (state as State).tokenize === inCode ? more.find(([pattern]) => stream.match(pattern)) : undefined;
    return found ? found[1] : oCaml.token(stream, state);
  },
  languageData: { commentTokens: { block: { open: "(*", close: "*)" } } },
});

export const colours = [language, syntaxHighlighting(classHighlighter)];

export function coloured(code: string): HTMLElement {
  const result = element("pre", "");
  const put = (text: string, classes: string): void => result.append(element("span", classes, text));
  highlightCode(code, language.parser.parse(code), classHighlighter, put, () => result.append("\n"));
  return result;
}
