// Keeps the program in the page's address, so that a link, a reload and the Back button all find it.
import { fromFragment, type Program, toFragment } from "./link";

/** Browsers limit how often a page may change its address. */
const delay = 400;
const draftKey = "camlet-draft-v1";

/** The edits that the address does not hold yet. */
interface Draft extends Program {
  fragment: string;
}

export class Address {
  private timer: number | undefined;
  private turn = 0;

  constructor(private readonly current: () => Program) {
    // Too late to change what is reloaded, and too late for compression, which takes a turn.
    addEventListener("pagehide", () => this.keepDraft());
    // A phone may drop a hidden page without a word.
    document.addEventListener("visibilitychange", () => this.keepDraft());
  }

  /** Undefined if the address has no fragment. Throws what the user should be told. */
  async read(): Promise<Program | undefined> {
    this.cancel();
    const draft = takeDraft();
    if (draft?.fragment === location.hash) {
      this.edited();
      return draft;
    }
    return location.hash === "" ? undefined : fromFragment(location.hash);
  }

  edited(): void {
    this.cancel();
    this.timer = setTimeout(() => void this.write(), delay);
  }

  async write(): Promise<void> {
    const turn = this.turn;
    const fragment = await toFragment(this.current());
    if (turn !== this.turn) return;
    this.cancel();
    takeDraft();
    history.replaceState(null, "", fragment);
  }

  /** Leaves the present program behind the Back button. */
  async branch(): Promise<void> {
    await this.write();
    history.pushState(null, "");
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.turn++;
  }

  private keepDraft(): void {
    if (this.timer === undefined) return;
    const draft: Draft = { ...this.current(), fragment: location.hash };
    withStorage((storage) => storage.setItem(draftKey, JSON.stringify(draft)));
  }
}

function takeDraft(): Draft | undefined {
  return withStorage((storage) => {
    const text = storage.getItem(draftKey);
    storage.removeItem(draftKey);
    return text === null ? undefined : (JSON.parse(text) as Draft);
  });
}

/** It may be forbidden or full. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
