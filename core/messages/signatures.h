#pragma once

// How a module falls short of a signature, in words.

#include <string>

#include "core/types/modules/difference.h"

namespace camlet {

inline constexpr const char* kSignatureAsksHere = "The signature asks for it here.";
inline constexpr const char* kFirstDefinedHere = "It is first defined here.";

// A clause, with no full stop.
[[nodiscard]] std::string word_difference(const SymbolTable& symbols, const Difference& difference);
[[nodiscard]] std::string word_shortfall(TypeStore& store, const Shortfall& shortfall);
[[nodiscard]] std::string word_misspelt_member(std::string_view wanted, std::string_view own);
// `user` is exported with a type that is not.
[[nodiscard]] std::string word_hidden_type(const SymbolTable& symbols, Symbol user,
                                           const Path* hidden);

}  // namespace camlet
