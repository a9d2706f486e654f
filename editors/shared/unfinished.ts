// Which diagnostics say only that the typing is not over. editors/neovim/lua/camlet/calm.lua has the same rule.

export interface Situation {
  code: string;
  /** The text that is marked, as far as the cursor. Absent if it starts after the cursor. */
  marked?: string;
  /** From the end of the mark to the cursor. Empty if the mark reaches it. */
  since: string;
  /** The cursor's line, as far as the cursor. */
  line: string;
}

/** What the next lines usually supply: more cases, a use of the name, the other members of a module. */
const awaitingMore = ["partial-match", "unused-variable", "signature-mismatch"];

export function isUnfinished({ code, marked, since, line }: Situation): boolean {
  // The first word of a line may yet become a keyword, which changes how all around it is read.
  if (/^\s*[a-z]+$/.test(line) && code !== "unbound-value") return true;
  if (code === "syntax-error") return !since.includes("\n") || /^\s*\S*\s*$/.test(since);
  if (marked === undefined) return false;
  if (awaitingMore.includes(code)) return true;
  if (code.startsWith("unbound-")) return since === "";
  if (since.trim() !== "") return false;
  // A name may get more letters or arguments, and a bracket its contents. A constant of the wrong type stays wrong.
  return code !== "type-mismatch" || /(?<![\w'])[A-Za-z_]|[([{]$/.test(marked.replace(/"[^"]*"?|\b(?:true|false)\b/g, ""));
}
