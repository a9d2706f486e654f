#pragma once

// The phrases from which messages about types are made.

#include <optional>
#include <string>
#include <string_view>

#include "core/infer/infer.h"
#include "core/text/capitalise.h"

namespace camlet {

// `text` in backticks.
[[nodiscard]] std::string code_span(std::string_view text);
// "first" for 0.
[[nodiscard]] std::string ordinal_word(std::size_t index);
// "1 argument", "2 arguments".
[[nodiscard]] std::string counted(std::size_t count, std::string_view noun);

// The source text in backticks, if it is short and plain enough to read inside a sentence.
[[nodiscard]] std::optional<std::string> short_quote(std::string_view text);

// Names an expression or pattern: "`x`" if it is short, else by its kind, as in "this list".
[[nodiscard]] std::string subject_of(const ItemInput& input, NodeId node);

// Why a place needs a type.
struct Demand {
  std::string clause;  // Follows "but": "`f` needs `int` as its first argument".
  std::string label;   // What to say at Reason::source; empty if that would add nothing.
  TextRange source;
};

// `needed` is the type as it is to appear, with its backticks.
[[nodiscard]] Demand describe_demand(const ItemInput& input, const SymbolTable& symbols,
                                     NodeId node, const Reason& reason, const std::string& needed);

}  // namespace camlet
