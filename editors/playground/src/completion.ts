import { acceptCompletion, autocompletion, type CompletionSource, completionKeymap } from "@codemirror/autocomplete";
import { type Extension, Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { CompletionList, TextEdit } from "vscode-languageserver-types";
import { element } from "../../shared/views/dom";
import { toPosition, toSpan } from "./positions";
import type { Server } from "./server";

export function completion(server: Server): Extension {
  const complete: CompletionSource = async (context) => {
    // Not after the dot of `λx.` or `1.`, where a list would come up unasked.
    if (!context.explicit && !context.matchBefore(/[A-Za-z_][\w']*|[A-Z]\w*\.|[~?`]/)) return null;
    const { doc } = context.state;
    const list = await server.ask<CompletionList>("textDocument/completion", { position: toPosition(doc, context.pos) });
    const edit = list?.items[0]?.textEdit as TextEdit | undefined;
    if (!list || !edit) return null;
    const options = list.items.map(({ label, filterText, sortText, detail, documentation, textEdit }) => ({
      label: filterText ?? label,
      displayLabel: filterText === undefined ? undefined : label,
      apply: textEdit?.newText,
      sortText,
      detail,
      info: typeof documentation === "string" ? () => element("p", "", documentation) : undefined,
    }));
    return { from: toSpan(doc, edit.range).from, options };
  };
  // As in the extension, Enter always makes a new line. Without a list, Tab leaves the editor.
  const keys = [...completionKeymap.filter(({ key }) => key !== "Enter"), { key: "Tab", run: acceptCompletion }];
  return [autocompletion({ override: [complete], defaultKeymap: false, icons: false }), Prec.highest(keymap.of(keys))];
}
