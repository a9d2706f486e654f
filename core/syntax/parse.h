#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/diagnostics/diagnostic.h"
#include "core/syntax/lex/token.h"
#include "core/syntax/tree.h"

namespace camlet {

// What the parser must know about the text before an item.
struct ItemContext {
  // A module inside more than this many is one item.
  static constexpr std::uint8_t kDeepest = 32;

  [[nodiscard]] bool in_applicative_functor() const { return (functors & 1) != 0; }
  [[nodiscard]] bool in_parentheses() const { return (parentheses & 1) != 0; }
  void enter(bool is_applicative, bool is_parenthesised) {
    ++depth;
    functors = functors << 1 | (is_applicative ? 1 : 0);
    parentheses = parentheses << 1 | (is_parenthesised ? 1 : 0);
  }
  void leave() {
    --depth;
    functors >>= 1;
    parentheses >>= 1;
  }
  bool operator==(const ItemContext&) const = default;

  bool expression_allowed = true;  // At the start of the file or a structure, or after `;;`.
  // Unless this is 0, `module M = struct` is an item, an *opener*; then come its members, and the
  // `end`, a *closer*. Whoever parses a file lowers it after each module that proves to have no
  // end.
  std::uint8_t splits_left = 0;
  std::uint8_t depth = 0;  // The structures that are open,
  // with a bit for each, the innermost lowest.
  std::uint32_t functors = 0;
  std::uint32_t parentheses = 0;
  // In `.lam`, the constructors declared so far, each between spaces. Once they are too many to
  // list it is Anything, and every capitalised name is a constructor.
  Symbol constructors = Symbol::None;
};

// From `[@warning "-8"]`, `[@@warning ...]` and `[@@@warning ...]`.
struct WarningSwitch {
  TextRange range;            // Where it applies within the item.
  bool rest_of_file = false;  // A floating attribute: it governs the later items of its block.
  std::uint64_t off = 0;      // Bit `index_of(Code)` for each warning that it switches off,
  std::uint64_t on = 0;       // or back on.
  bool operator==(const WarningSwitch&) const = default;
};

// A command of the interactive toplevel that brings code into scope.
struct Directive {
  enum class Kind : std::uint8_t { Require, Use, ModUse };
  Kind kind = Kind::Require;
  std::string argument;  // The value of its string.
  TextRange range;
  bool operator==(const Directive&) const = default;
};

// Items tile the file. Each owns the blanks and comments before it and any `;;` after it; the last
// is Empty if text is left over. All offsets count from the item's start.
struct ParsedItem {
  Tree tree;
  std::vector<ItemDiagnostic> diagnostics;
  std::vector<WarningSwitch> warning_switches;  // Outer and earlier ones first.
  std::vector<Directive> directives;            // At most one.
  Offset length = 0;
  // The parse depends on no byte at or past this offset, and on no byte before the item. Seeing the
  // end of the text counts as looking at one more byte. At least `length`.
  Offset lookahead = 0;
  ItemContext next;
};

// Parses items one at a time. It may be asked for them in any order.
class ItemParser {
 public:
  // The text must outlive the parser and be followed in memory by a NUL byte.
  ItemParser(std::string_view text, Dialect dialect, SymbolTable& symbols);
  ~ItemParser();

  // Requires `start < text.size()`. Never fails, and always consumes something.
  [[nodiscard]] ParsedItem parse(Offset start, ItemContext context);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace camlet
