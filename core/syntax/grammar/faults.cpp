// What the rules do where the text leaves the grammar or the language.

#include "core/syntax/grammar/parser.h"

namespace camlet::syntax {

void Parser::fail(Wanted wanted, TokenKind wanted_token, const Token& opener) {
  const Fault fault{wanted, wanted_token, opener, token(), tokens_.previous_end()};
  if (!fault_ || (tolerant_ && fault.is_limit())) fault_ = fault;
  const bool is_deep = item_depth_ > kDeepestRecovery;
  fault_->dooms_outer_items |= is_deep && fault.is_limit();
  if (!tokens_.position().replaying) {
    const bool is_block = opener.kind == Struct || opener.kind == Sig;
    fault_->dooms_outer_items |= at(EndOfText) && (is_block || is_deep);
    remember_doomed_items();
    // Else each of the many items around it would come this far again, with each of its members.
    fault_->dooms_outer_items |= item_depth_ > 8 * kDeepestRecovery;
  }
  if (!tolerant_ || fault.is_limit()) tokens_.halt();
}

void Parser::remember_doomed_items() {
  constexpr std::size_t kShortestRun = 8;
  std::span<const Offset> starts = open_definitions_;
  // Otherwise the innermost item may be mended, and those around it go on.
  if (!fault_->dooms_outer_items) starts = starts.subspan(innermost_item_);
  // Those that start half way to the limit might stay within it.
  if (fault_->is_limit()) starts = starts.first(starts.size() / 2);
  if (starts.size() < kShortestRun) return;
  doomed_.remember(text_, starts, {fault_->previous_end, tokens_.lookahead() - 1});
}

NodeId Parser::missing(Wanted wanted) {
  fail(wanted);
  return make(NodeKind::Missing, here(), {});
}

Parser::Flags Parser::missing_token(TokenKind wanted, const Token& opener) {
  const bool is_first = !fault_;
  fail(Wanted::Token, wanted, opener);
  if (skip_to(wanted)) {
    advance();
    if (is_first) fault_->token_follows = true;
  }
  return flag::kBroken;
}

// Moves to a nearby token of this kind within the same brackets, if there is one.
bool Parser::skip_to(TokenKind wanted) {
  constexpr int kMostSkipped = 200;
  const TokenStream::Position start = tokens_.position();
  int brackets = 0;
  int lets = 0;
  for (int skipped = 0; skipped < kMostSkipped && !at(EndOfText); ++skipped) {
    if (brackets == 0) {
      if (at(wanted) && (lets == 0 || kClosers.has(wanted))) return true;
      lets += at(Let) ? 1 : at(In) ? -1 : 0;
    }
    brackets += bracket_change(kind());
    if (wanted == And && nesting_ == 0) brackets = std::max(brackets, 0);  // Nothing to close.
    if (brackets < 0 || (lets < 0 && !kClosers.has(wanted))) break;
    advance();
  }
  tokens_.restore(start);
  return false;
}

// Lets a tolerant parse reach the later entries of a list, so that their names are still declared.
bool Parser::skip_junk_to(TokenKind separator, const TokenSet& followers) {
  if (!tolerant_ || at(separator) || at(followers) || at(kItemStarts)) return false;
  const Fault junk{Wanted::EndOfItem, EndOfText, {}, token(), tokens_.previous_end()};
  if (!skip_to(separator)) return false;
  if (!fault_) fault_ = junk;
  return true;
}

void Parser::report(Unsupported feature, TextRange range) {
  const auto bit = static_cast<std::size_t>(feature);
  if (!reported_[bit]) diagnostics_.push_back(unsupported_warning(feature, range, text_, dialect_));
  reported_[bit] = true;
}

NodeId Parser::unsupported(Unsupported feature, Offset start,
                           std::initializer_list<NodeId> intact) {
  report(feature, since(start));
  return make(NodeKind::Unchecked, start, intact);
}

ItemDiagnostic& Parser::report(Code code, TextRange range, std::string message) {
  return diagnostics_.emplace_back(ItemDiagnostic{code, range, std::move(message)});
}

void Parser::rewind(const Checkpoint& to) {
  tree_.shrink(to.tree);
  diagnostics_.resize(to.diagnostics);
  switches_.resize(to.switches);
  reported_ = to.reported;
}

}  // namespace camlet::syntax
