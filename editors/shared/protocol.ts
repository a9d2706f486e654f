// The results of Camlet's own requests, and the messages between a host and the page that shows them.

export interface Range {
  start: { line: number; character: number };
  end: { line: number; character: number };
}

export interface TypedRange {
  range: Range;
  type: string;
}

export interface LineStart {
  line: number;
  column: number;
}

/** A part of a printed term, in code points. */
export interface Span {
  start: number;
  end: number;
}

export interface Step {
  rule: string;
  redex: string;
  term: string;
  redexAt: Span;
  resultAt: Span;
  finishedAfter: number;
  range?: Range;
}

export interface ReductionOptions {
  strategy: string;
  intoLibrary: boolean;
  untyped?: boolean;
}

export interface Reduction {
  text: string;
  latex: string;
  range: Range;
  start: string;
  steps: Step[];
  stepCount: number;
  result?: string;
  note?: string;
  failure?: { kind: string; message: string; range?: Range };
}

export interface Derivation {
  rule: string;
  judgement: string;
  term?: string;
  range?: Range;
  failed?: boolean;
  premises: Derivation[];
}

export interface Section {
  title: string;
  lines: { text: string; depth: number; range?: Range; failed?: boolean }[];
}

export interface Views {
  derivation: Derivation;
  derivationNotes: Section[];
  constraints: Section[];
  w: Section[];
}

export interface Explanation extends Views {
  subject: string;
  range: Range;
  ok: boolean;
  why?: Section[];
  compact: Views;
}

export type Content =
  | { kind: "explanation"; explanation: Explanation }
  | { kind: "reduction"; reduction: Reduction; options: ReductionOptions };

export type ToPage = Content | { kind: "stale" };

export type FromPage =
  | { kind: "ready" }
  | { kind: "highlight"; range?: Range }
  | { kind: "reveal"; range: Range }
  | { kind: "reduce"; options: ReductionOptions }
  | { kind: "export"; latex: string };
