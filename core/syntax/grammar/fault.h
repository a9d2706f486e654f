#pragma once

#include "core/syntax/lex/token.h"

namespace camlet::syntax {

enum class Wanted : std::uint8_t {
  Token,  // Fault::token
  Expression,
  Pattern,
  Type,
  Name,
  CapitalName,
  ModuleExpression,
  ModuleType,
  String,
  Item,
  EndOfItem,
  LessNesting,
  ShorterChain,
  MoreStack,
};

// The first place where an item leaves the grammar.
struct Fault {
  Wanted wanted = Wanted::Token;
  TokenKind token = TokenKind::EndOfText;
  Token opener;  // What calls for the token: the `let` of an `in`. EndOfText if nothing does.
  Token found;
  Offset previous_end = 0;
  bool token_follows = false;  // The wanted token comes later, so it is `found` that is wrong.

  bool dooms_outer_items = false;  // So that recovery is best left to the top-level one.

  [[nodiscard]] bool is_limit() const {
    return wanted == Wanted::LessNesting || wanted == Wanted::ShorterChain ||
           wanted == Wanted::MoreStack;
  }
};

}  // namespace camlet::syntax
