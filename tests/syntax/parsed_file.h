#pragma once

#include <string>
#include <vector>

#include "core/syntax/parse.h"

namespace camlet::testing {

// A whole text parsed item by item, with views of the result that tests can compare.
class ParsedFile {
 public:
  struct Item {
    Offset start = 0;
    ItemContext context;
    ParsedItem parsed;
  };

  explicit ParsedFile(std::string text, Dialect dialect = Dialect::Ml);

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const SymbolTable& symbols() const { return symbols_; }
  [[nodiscard]] const std::vector<Item>& items() const { return items_; }
  [[nodiscard]] std::vector<Diagnostic> diagnostics() const;

  // The items as S-expressions. Names and literals are their text, `-` is an absent part, `?` a
  // missing one; flags follow a `/`, and `!` marks a broken node. Empty items are left out.
  [[nodiscard]] std::string dump() const;
  // The values that top-level items bind, separated by spaces.
  [[nodiscard]] std::string bound_names() const;
  // The text after the first fix of the first diagnostic; empty if there is none.
  [[nodiscard]] std::string fixed() const;
  // How the items break the contracts of parse.h and tree.h; empty if they keep them.
  [[nodiscard]] std::string broken_contract() const;

 private:
  std::string text_;
  SymbolTable symbols_;
  std::vector<Item> items_;
};

}  // namespace camlet::testing
