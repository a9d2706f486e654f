// The results of Camlet's own requests, and the messages between the extension and its panel.
import type { Range } from "vscode-languageclient";

export interface TypedRange {
  range: Range;
  type: string;
}

export interface Reduction {
  text: string;
}

export interface Derivation {
  rule: string;
  judgement: string;
  range?: Range;
  failed?: boolean;
  premises: Derivation[];
}

export interface Section {
  title: string;
  lines: { text: string; depth: number; range?: Range }[];
}

export interface Explanation {
  subject: string;
  range: Range;
  ok: boolean;
  derivation: Derivation;
  derivationNotes: Section[];
  constraints: Section[];
  w: Section[];
}

export type ToPanel = { kind: "show"; explanation: Explanation } | { kind: "stale" };

export type FromPanel = { kind: "ready" } | { kind: "highlight"; range?: Range } | { kind: "reveal"; range: Range };
