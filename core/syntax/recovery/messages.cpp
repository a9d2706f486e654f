#include "core/syntax/recovery/messages.h"

#include <optional>

#include "core/base/limits.h"
#include "core/base/strings.h"
#include "core/syntax/lex/characters.h"
#include "core/syntax/lex/token_sets.h"

namespace camlet::syntax {
namespace {

std::string spelled(TokenKind kind) { return quoted(spelling(kind)); }

std::string shown(const FaultSite& site, const Token& token) {
  // clang-format off
  switch (token.kind) {
    case String: case QuotedExtension: return "this string";
    case Char: return "this character";
    case Backquote: return "a backquote";
    default: return token.range.empty() ? spelled(token.kind) : quoted(token.range.in(site.text));
  }
  // clang-format on
}

// The last token before the index that is really in the text, or else the first after it.
const Token& token_before(const FaultSite& site, std::size_t index) {
  while (index > 1 && site.tokens[index - 1].range.empty()) --index;
  return site.tokens[index > 0 ? index - 1 : 0];
}

std::string_view wanted_phrase(Wanted wanted) {
  // clang-format off
  switch (wanted) {
    case Wanted::Expression: return "an expression";
    case Wanted::Pattern: return "a name or pattern";
    case Wanted::Type: return "a type";
    case Wanted::Name: return "a name";
    case Wanted::CapitalName: return "a capitalised name";
    case Wanted::ModuleExpression: return "a module";
    case Wanted::ModuleType: return "a module type";
    case Wanted::String: return "a string";
    default: return "a definition";
  }
  // clang-format on
}

// The index just past the name, literal or bracketed text at the index; 0 if there is none.
std::size_t atom_end(const FaultSite& site, std::size_t index) {
  if (!kAtomStarts.has(site.kind(index))) return 0;
  for (int depth = 0; index < site.tokens.size(); ++index) {
    depth += bracket_change(site.kind(index));
    if (depth == 0 && site.kind(index + 1) != Dot && site.kind(index) != Dot) return index + 1;
  }
  return 0;
}

// For `C a b`, with the index at `b`.
std::optional<ItemDiagnostic> curried_constructor_error(const FaultSite& site, std::size_t index) {
  std::size_t first = index;
  for (int depth = 0; first > 0 && (first == index || depth > 0);) {
    depth -= bracket_change(site.kind(--first));
  }
  if (site.kind(first - 1) != UpperName || atom_end(site, first) != index ||
      atom_end(site, index) == 0 || site.kind(0) == Type) {
    return std::nullopt;
  }
  if (site.kind(first - 2) == Let || site.kind(first - 2) == Rec) {
    return ItemDiagnostic{Code::SyntaxError, site.tokens[first - 1].range,
                          "The name of a function starts with a lower-case letter."};
  }
  const auto insertion = [](Offset place, const char* text) {
    return ItemDiagnostic::Edit{TextRange{place, place}, text};
  };
  ItemDiagnostic::Fix fix{"Pass the arguments as a tuple",
                          {insertion(site.tokens[first].range.start, "(")}};
  ItemDiagnostic::Fix call{"Put the call in parentheses", fix.edits};
  for (std::size_t end = index; end != 0;) {
    const std::size_t next = atom_end(site, end);
    fix.edits.push_back(insertion(site.tokens[end - 1].range.end, next != 0 ? "," : ")"));
    if (next == 0) call.edits.push_back(fix.edits.back());
    end = next;
  }
  ItemDiagnostic error{
      Code::SyntaxError, site.tokens[index].range,
      "A constructor takes one argument: write `C (a, b)` or `C (f x)`, not `C a b`."};
  error.fixes.push_back(std::move(fix));
  if (site.kind(first) == LowerName) error.fixes.push_back(std::move(call));
  return error;
}

std::string explain_unexpected(const FaultSite& site, std::size_t index) {
  const TokenKind found = site.kind(index);
  const std::string name = shown(site, site.tokens[index]);
  const bool follows_phrase = kPhraseEnds.has(site.kind(index - 1));
  if (site.repeats(index)) return name + " is repeated.";
  if (kClosers.has(found)) return "This " + name + " has nothing to close.";
  if (found == In && index + 1 == site.tokens.size()) {
    return "Nothing follows this `in`. A top-level definition takes no `in`.";
  }
  if (found == In) return "This `in` has no `let`.";
  if (found == Semicolon && site.kind(index + 1) == Else) {
    return "This `;` ends the `if`, so the `else` after it has none.";
  }
  if (found == Else) {
    return "This `else` has no `if`. If the `then` branch has several statements, put them "
           "between `begin` and `end`.";
  }
  if (found == Let && site.fault.wanted == Wanted::Item) {
    return "A signature declares values with `val`; `let` belongs in an implementation.";
  }
  if (kKeywordExpressionStarts.has(found) && follows_phrase) {
    return name + " cannot follow an expression. Put `;` before it or, if it is an argument, " +
           "parentheses around it.";
  }

  if (site.fault.token == Arrow && infix_precedence(found) != Precedence::None) {
    return name +
           " cannot be used in a pattern, which only has constructors, constants and new names.";
  }
  if (found == Quote) return "A character literal holds one character. A string takes `\"`.";
  if (site.fault.wanted == Wanted::Item) return "A definition cannot start with " + name + ".";
  return capitalised(name) + " is not expected here.";
}

ItemDiagnostic unexpected_error(const FaultSite& site, std::size_t index) {
  if (auto error = curried_constructor_error(site, index)) return std::move(*error);
  return {Code::SyntaxError, site.tokens[index].range, explain_unexpected(site, index)};
}

void add_opener(const FaultSite& site, ItemDiagnostic& error) {
  const Fault& fault = site.fault;
  if (fault.opener.range.empty()) return;
  const std::string opener = shown(site, fault.opener);
  const bool starts_case = fault.token == Arrow && fault.opener.kind != Fun;
  error.related.push_back(
      {fault.opener.range, starts_case
                               ? "The case starts after this " + opener + "."
                               : "This " + opener + " needs its " + spelled(fault.token) + "."});
}

ItemDiagnostic missing_token_error(const FaultSite& site, TokenKind kind, std::size_t index) {
  static constexpr TokenSet kOpeners{Let, If, Match, Fun, Bar, LeftParen, LeftBracket, LeftBrace};
  const bool opens = kOpeners.has(kind) && kind != site.fault.token;
  const Token& neighbour =
      opens && index < site.tokens.size() ? site.tokens[index] : token_before(site, index);
  ItemDiagnostic error{Code::SyntaxError, neighbour.range,
                       spelled(kind) + " is missing " + (opens ? "before " : "after ") +
                           shown(site, neighbour) + "."};
  if (site.fault.wanted == Wanted::Token && kind == site.fault.token) add_opener(site, error);
  if (kind == In) error.message += " A local definition is written `let ... in ...`.";
  if (kind == Semicolon && site.fault.wanted == Wanted::EndOfItem) {
    error.message += " If the definition ends there, write `;;`.";
  }
  return error;
}

ItemDiagnostic missing_phrase_error(const FaultSite& site) {
  const std::string_view phrase = wanted_phrase(site.fault.wanted);
  if (site.at_end() || site.starts_line(site.index)) {
    const Token& previous = token_before(site, site.index);
    return {Code::SyntaxError, previous.range,
            capitalised(phrase) + " is missing after " + shown(site, previous) + "."};
  }
  const Token& found = site.tokens[site.index];
  const bool wrong_case = found.kind == UpperName && site.fault.wanted == Wanted::Name;
  return {Code::SyntaxError, found.range,
          "Expected " + std::string(phrase) + (wrong_case ? " with a lower-case initial" : "") +
              ", but found " + shown(site, found) + "."};
}

ItemDiagnostic::Fix insertion_fix(const FaultSite& site, const TokenEdit& edit, TextRange anchor) {
  const std::string word(spelling(edit.kind));
  const bool goes_before =
      edit.index < site.tokens.size() && anchor == site.tokens[edit.index].range;
  const Offset place = goes_before ? anchor.start : anchor.end;
  std::string text = goes_before ? word + " " : " " + word;
  const bool hugs = edit.kind == Semicolon || (kClosers.has(edit.kind) && !is_keyword(edit.kind));
  // `*)` would be read as the end of a comment, and `|]` needs no other symbol before it.
  if (hugs && !is_byte(site.text[place - 1], byte_class::kSymbol)) text = word;
  if (goes_before && closer_of(edit.kind) != EndOfText) text = word;
  const bool touches_next = site.kind(edit.index) != EndOfText &&
                            site.kind(edit.index) != Semicolon &&
                            site.tokens[edit.index].range.start == place;
  if (!goes_before && !hugs && touches_next) text += ' ';
  return {"Insert " + spelled(edit.kind), {{TextRange{place, place}, std::move(text)}}};
}

}  // namespace

std::string quoted(std::string_view code) {
  constexpr std::size_t kLongest = 40;
  if (code.size() <= kLongest) return "`" + std::string(code) + "`";
  std::size_t size = 0;
  while (size < kLongest - 3) size += first_character(code.substr(size)).size;
  return "`" + std::string(code.substr(0, size)) + "...`";
}

ItemDiagnostic fault_error(const FaultSite& site) {
  const Fault& fault = site.fault;
  if (fault.wanted == Wanted::EndOfItem || fault.wanted == Wanted::Item || fault.token_follows) {
    return unexpected_error(site, std::min(site.index, site.tokens.size() - 1));
  }
  if (fault.wanted != Wanted::Token) return missing_phrase_error(site);
  if (auto error = curried_constructor_error(site, site.index)) return std::move(*error);
  return missing_token_error(site, fault.token, site.index);
}

ItemDiagnostic edit_error(const FaultSite& site, const TokenEdit& edit) {
  using enum TokenEdit::Action;
  if (edit.action == Insert) {
    const bool misnames_function =
        edit.kind == Equal && curried_constructor_error(site, site.index);
    if (edit.kind == Underscore || misnames_function) return fault_error(site);
    ItemDiagnostic error = missing_token_error(site, edit.kind, edit.index);
    if (edit.confidence != Confidence::Guess) {
      error.fixes.push_back(insertion_fix(site, edit, error.range.range));
    } else {
      error.range = site.tokens[site.index].range;
      error.message = spelled(edit.kind) + " is missing somewhere before " +
                      shown(site, site.tokens[site.index]) + ".";
    }
    return error;
  }
  const Token& token = site.tokens[edit.index];
  const std::string name = shown(site, token);
  if (edit.action == UseAsName) {
    return {Code::SyntaxError, token.range,
            name + " is a keyword, so it cannot be used as a name."};
  }
  if (edit.action == Remove) {
    ItemDiagnostic error = unexpected_error(site, edit.index);
    if (edit.confidence != Confidence::Guess || kClosers.has(token.kind)) {
      error.fixes.push_back({"Remove " + name, {{token.range, ""}}});
    }
    return error;
  }
  const std::string wanted = spelled(edit.kind);
  ItemDiagnostic error{Code::SyntaxError, token.range,
                       wanted + " is missing: " + name + " stands in its place."};
  if (edit.kind == site.fault.token) add_opener(site, error);
  const bool needs_space = is_keyword(edit.kind) && site.text[token.range.start - 1] != ' ';
  error.fixes.push_back(
      {"Replace " + name + " with " + wanted,
       {{token.range, (needs_space ? " " : "") + std::string(spelling(edit.kind))}}});
  return error;
}

ItemDiagnostic misplaced_expression_error(const Token& first) {
  ItemDiagnostic error{
      Code::SyntaxError, first.range,
      std::string(first.kind == Let ? "This `let ... in` is an expression. " : "") +
          "`;;` is missing: an expression cannot follow a definition without it."};
  error.fixes.push_back(
      {"Insert `;;`", {{TextRange{first.range.start, first.range.start}, ";; "}}, true});
  return error;
}

ItemDiagnostic trailing_semicolon_error(const Token& semicolon) {
  ItemDiagnostic error{Code::SyntaxError, semicolon.range,
                       "This `;` makes the next `let` part of this definition, where its `in` is "
                       "missing. End a definition with `;;` or with nothing."};
  error.fixes.push_back({"Remove `;`", {{semicolon.range, ""}}, true});
  return error;
}

ItemDiagnostic limit_error(Wanted wanted, TextRange range) {
  if (wanted == Wanted::MoreStack) return {Code::LimitExceeded, range, kTooDeepForEngine};
  const bool nests = wanted == Wanted::LessNesting;
  return {Code::LimitExceeded, range,
          std::string(nests ? "This is nested more than " : "This expression chains more than ") +
              std::to_string(nests ? limits::kNesting : limits::kTreeHeight) +
              (nests ? " levels deep" : " constructs") + ", so it is not checked."};
}

}  // namespace camlet::syntax
