#include "core/syntax/recovery/recovery.h"

#include <algorithm>
#include <utility>

#include "core/syntax/navigate.h"
#include "core/syntax/recovery/habits.h"
#include "core/syntax/recovery/layout.h"
#include "core/syntax/recovery/messages.h"

namespace camlet::syntax {
namespace {

// Trials are limited in number and, for a long item, in the tokens that they parse together.
constexpr std::size_t kMostTrials = 120;
constexpr std::size_t kFewestTrials = 3;
constexpr std::size_t kTrialTokens = 100'000;
constexpr std::size_t kMostDoubts = 16;

bool is_definition_kind(NodeKind kind) {
  return kind == NodeKind::Binding || kind == NodeKind::TypeDecl || is_item(kind);
}

bool binds_for_body(NodeKind kind) {
  return kind == NodeKind::Binding || kind == NodeKind::Case || kind == NodeKind::Fun;
}

// Whether the node keeps its meaning however its last part goes on.
bool survives_continuation(const TreeBuilder& tree, const Node& node) {
  if (node.kind == NodeKind::If) return tree.children(node).back() != kNoNode;
  return is_open_ended(node.kind) ||
         is_one_of(node.kind, NodeKind::While, NodeKind::For, NodeKind::Variant,
                   NodeKind::Structure, NodeKind::Signature);
}

}  // namespace

NodeId Recovery::run() {
  TokenStream& stream = parser_.tokens_;
  const Fault first = *parser_.fault_;
  stream.restore(start_);
  Extent extent = find_extent(stream, parser_.text_, first, scope_.closer, scope_.depth);
  const std::size_t count = extent.tokens.size();
  const Token last = extent.tokens.back();
  const TextRange range{start_.token.range.start, last.range.end};
  tokens_ = std::move(extent.tokens);
  set_aside_flawed_tokens();

  // An item inside a trial only needs to be got past.
  trials_left_ =
      parser_.in_trial_ ? 0 : std::clamp(kTrialTokens / count, kFewestTrials, kMostTrials);
  if (!parser_.in_trial_) repair_all(trial(tokens_));
  NodeId root = parse(tokens_, true);
  if (const std::optional<Fault> fault = parser_.fault_; fault && fault->is_limit()) {
    parser_.diagnostics_.resize(before_.diagnostics);
    errors_ = {limit_error(fault->wanted, fault->found.range)};
    parser_.flagged(root, kDiscard);
  } else if (fault) {
    if (!follows_from_flaw(*fault))
      errors_.push_back(fault_error({parser_.text_, tokens_, *fault}));
    // Text is left over, so the last definition is not all there.
    if (!parser_.at(EndOfText)) doubts_.push_back({{stream.previous_end(), stream.previous_end()}});
    doubts_.push_back({{fault->previous_end, fault->previous_end}, false});
  } else if (errors_.empty() && last.kind == Semicolon && extent.next == Let) {
    errors_.push_back(trailing_semicolon_error(last));
  }
  for (const Doubt& doubt : doubts_) distrust(doubt);
  Node& node = parser_.tree_[root];
  if (!tokens_.empty()) node.range = node.range.cover(range);
  std::move(errors_.begin(), errors_.end(), std::back_inserter(parser_.diagnostics_));
  parser_.fault_.reset();
  stream.resume(start_, count, range.end);
  return root;
}

void Recovery::set_aside_flawed_tokens() {
  for (const Token& token : tokens_) {
    if (token.kind != Invalid && !token.is_unclosed()) continue;
    flawed_.push_back(token);
    if (doubts_.size() < kMostDoubts) doubts_.push_back({token.range});
  }
  std::erase_if(tokens_,
                [](const Token& token) { return token.kind == Invalid || token.kind == Comment; });
}

NodeId Recovery::parse(std::span<const Token> tokens, bool tolerant) {
  parser_.rewind(before_);
  parser_.fault_.reset();
  parser_.tolerant_ = tolerant;
  parser_.tokens_.replay(tokens, start_.previous_end);
  if (tokens.empty()) return parser_.make(NodeKind::Empty, start_.previous_end, {});
  // A missing `;;` would be a second error, and perhaps not a true one.
  const NodeId root = parser_.bare_item({scope_.in_signature, true, scope_.closer});
  if (!parser_.at(EndOfText)) parser_.fail(Wanted::EndOfItem);
  return root;
}

std::optional<Fault> Recovery::trial(std::span<const Token> tokens) {
  trials_left_ -= std::min<std::size_t>(trials_left_, 1);
  const bool was_in_trial = std::exchange(parser_.in_trial_, true);
  parse(tokens, false);
  parser_.in_trial_ = was_in_trial;
  return parser_.fault_;
}

void Recovery::repair_all(std::optional<Fault> fault) {
  while (fault && !fault->is_limit()) {
    const FaultSite site(parser_.text_, tokens_, *fault);
    std::optional<Attempt> best = try_habits(site);
    if (!best) best = best_attempt(site);
    if (!best) return;
    if (!follows_from_flaw(*fault)) errors_.push_back(std::move(best->error));
    if (best->doubt) doubts_.push_back(*best->doubt);
    tokens_ = std::move(best->tokens);
    fault = best->fault;
  }
}

// The first habit without which the item parses, or at least fails only on a later line.
std::optional<Recovery::Attempt> Recovery::try_habits(const FaultSite& site) {
  for (ItemDiagnostic& habit : propose_habits(site)) {
    if (trials_left_ == 0) break;
    const ItemDiagnostic::Fix& fix = habit.fixes.front();
    Attempt tried{tokens_after(fix, tokens_)};
    tried.fault = trial(tried.tokens);
    const Offset passed = std::max(site.fault.found.range.end, habit.range.range.end);
    if (tried.fault && (site.at_end() || tried.fault->previous_end <= passed ||
                        !has_line_break(site.text, {passed, tried.fault->previous_end}))) {
      continue;
    }
    if (writes_content(fix)) tried.doubt = {fix.edits.front().range.range};
    tried.error = std::move(habit);
    return tried;
  }
  return std::nullopt;
}

// The first repair that mends the whole item or, if it has several mistakes, the first that clearly
// mends this one.
std::optional<Recovery::Attempt> Recovery::best_attempt(const FaultSite& site) {
  constexpr std::size_t kClearProgress = 4;
  std::optional<Attempt> partial;
  std::vector<TokenEdit> edits = propose_token_edits(site);
  for (const Token& flawed : flawed_) {
    if (flawed.kind != String || flawed.range.start > site.fault.previous_end) continue;
    edits.insert(edits.begin(), {TokenEdit::Action::FinishLine, site.index_of(flawed) + 1});
    break;
  }
  for (const TokenEdit& edit : edits) {
    if (trials_left_ == 0) break;
    std::optional<Attempt> tried = attempt(site, edit);
    if (tried && !tried->fault) return tried;
    const bool is_plain = edit.confidence == Confidence::Sure || edit.kind == Underscore ||
                          (edit.confidence == Confidence::Likely && kClosers.has(edit.kind));
    if (!tried || partial || !is_plain || tried->fault->is_limit()) continue;
    const FaultSite next(site.text, tried->tokens, *tried->fault);
    const Offset mended = site.tokens[std::min(edit.index, site.tokens.size() - 1)].range.start;
    const bool is_apart = site.at_end()
                              ? next.fault.opener.range < site.fault.opener.range && !next.at_end()
                              : next.index >= site.index + kClearProgress;
    const bool is_echo = next.fault.found.kind == edit.kind;
    if (is_apart && !is_echo && mended < next.fault.previous_end &&
        has_line_break(site.text, {mended, next.fault.previous_end})) {
      partial = std::move(tried);
    }
  }
  return partial;
}

std::optional<Recovery::Attempt> Recovery::attempt(const FaultSite& site, const TokenEdit& edit) {
  if (edit.action == TokenEdit::Action::FinishLine) return finish_line(site, edit.index);
  Attempt tried{tokens_};
  apply_token_edit(edit, tried.tokens);
  tried.fault = trial(tried.tokens);
  tried.error = edit_error(site, edit);
  if (tried.error.fixes.size() == 1)
    tried.error.fixes[0].preferred = edit.confidence == Confidence::Sure;
  if (edit.confidence != Confidence::Sure) {
    const Offset place =
        edit.index > 0 ? site.tokens[edit.index - 1].range.end : site.tokens[0].range.start;
    tried.doubt = {{place, place}, edit.kind != Underscore};
    if (edit.kind == site.fault.token && !site.fault.opener.range.empty()) {
      tried.doubt->range.start = std::min(place, site.fault.opener.range.end);
    }
  }
  return tried;
}

// Appends what the text before the index lacks, token by token, until the rest can follow.
std::optional<Recovery::Attempt> Recovery::finish_line(const FaultSite& site, std::size_t index) {
  constexpr int kLongestEnding = 8;
  if (index >= site.tokens.size()) return std::nullopt;
  const Offset place = site.tokens[index - 1].range.end;
  Attempt tried{tokens_, {}, {}, Doubt{{place, place}, false}};
  for (int added = 0; added < kLongestEnding && trials_left_ > 0; ++added, ++index) {
    const std::span<const Token> line = std::span(tried.tokens).first(index);
    const std::optional<Fault> lack = trial(line);
    if (!lack || lack->found.kind != EndOfText || filler_for(*lack) == EndOfText) break;
    if (added == 0) tried.error = fault_error({site.text, line, *lack});
    apply_token_edit({TokenEdit::Action::Insert, index, filler_for(*lack)}, tried.tokens);
    // What was typed of a pattern binds too few variables.
    if (lack->token == Arrow) tried.doubt->range.start = std::min(place, lack->opener.range.end);
    if (!trial(tried.tokens)) return tried;
    // The line may be a statement, with the `;` still to come.
    std::vector<Token> as_statement = tried.tokens;
    apply_token_edit({TokenEdit::Action::Insert, index + 1, Semicolon}, as_statement);
    if (filler_for(*lack) != Underscore && !kClosers.has(filler_for(*lack))) continue;
    if (!trial(as_statement)) {
      tried.tokens = std::move(as_statement);
      return tried;
    }
  }
  return std::nullopt;
}

// An open string or comment hides what follows it; a stray character stands for something.
bool Recovery::follows_from_flaw(const Fault& fault) const {
  if (fault.found.flaw != Flaw::None) return true;
  return std::any_of(flawed_.begin(), flawed_.end(), [&](const Token& flawed) {
    const bool is_before = fault.found.kind == EndOfText || flawed.range < fault.found.range;
    return is_before && (flawed.kind != Invalid || fault.previous_end <= flawed.range.start);
  });
}

// Marks the nodes around the guess, up to the definition that holds it.
void Recovery::distrust(const Doubt& doubt) {
  TreeBuilder& tree = parser_.tree_;
  for (Node& node : tree.nodes().subspan(before_.tree.nodes)) {
    const bool holds = node.range.contains(doubt.range);
    if (holds && binds_for_body(node.kind)) {
      // A guess among the patterns leaves the body with the wrong variables.
      Node& body = tree[tree.children(node).back()];
      if (doubt.range.start < body.range.start) node.flags |= flag::kBroken;
      if (node.kind == NodeKind::Binding && doubt.spreads) body.flags |= flag::kBroken;
    }
    if (holds && is_definition_kind(node.kind)) return;
    const bool touches = node.range.start <= doubt.range.end && doubt.range.start <= node.range.end;
    const bool ends_there = node.range.end == doubt.range.end && !survives_continuation(tree, node);
    const bool is_path = is_name(node.kind) || node.kind == NodeKind::PathApply;
    if ((doubt.spreads ? touches : ends_there) && node.child_count > 0 && !is_path) {
      node.flags |= flag::kBroken;
    }
  }
}

}  // namespace camlet::syntax
