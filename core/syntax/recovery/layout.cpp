#include "core/syntax/recovery/layout.h"

#include <algorithm>
#include <optional>
#include <unordered_set>

#include "core/syntax/lex/token_sets.h"
#include "core/syntax/recovery/unclosed.h"

namespace camlet::syntax {
namespace {

// Columns past this are all alike, which keeps a file of one long line linear.
constexpr Offset kWidestColumn = 400;
// With this many unindented `let`s or blocks open at once, the search for their ends is given up.
constexpr std::size_t kMostWaiting = 16;
constexpr TokenSet kBeforeLocalLet{Equal, In, Arrow, Then, Else, Begin, Do};

// A `let` whose `in` has not come yet. It starts the next item if it looks like one and none comes.
struct OpenLet {
  std::size_t index = 0;
  bool laid_out_as_item = false;
  bool on_first_line = false;
  bool follows_phrase = false;  // So it cannot be local unless something else is missing too.
};

class ExtentFinder {
 public:
  ExtentFinder(TokenStream& stream, std::string_view text, const Fault& fault, TokenKind closer,
               int depth)
      : stream_(stream),
        text_(text),
        fault_(fault),
        closer_(closer),
        depth_(depth),
        column_(column_of(text, stream.token().range.start)) {}

  Extent run() {
    for (; stream_.token().kind != EndOfText; stream_.advance()) {
      if (!tokens_.empty() && ends_item()) break;
      if (!stream_.position().replaying) cut_if_unclosed(stream_, text_, column_);
      note(stream_.token().kind);
      tokens_.push_back(stream_.token());
    }
    std::size_t size = first_item_in_block_.value_or(tokens_.size());
    if (size > 1 && tokens_[size - 1].kind == DoubleSemicolon) --size;
    for (std::size_t at = lets_.size(); at-- > 0;) {
      if (lets_[at].index < size && starts_item(lets_[at], size)) size = lets_[at].index;
    }
    const TokenKind next = size < tokens_.size() ? tokens_[size].kind : stream_.token().kind;
    tokens_.resize(size);
    return {std::move(tokens_), next};
  }

 private:
  [[nodiscard]] TextRange gap() const {
    return {tokens_.back().range.end, stream_.token().range.start};
  }
  [[nodiscard]] bool at_margin() const {
    return has_line_break(text_, gap()) && indentation_at(text_, gap().end) <= column_;
  }
  [[nodiscard]] bool is_past_fault() const { return gap().start >= fault_.previous_end; }
  [[nodiscard]] bool in_block() const { return blocks_ > 0; }

  bool ends_item() {
    const TokenKind kind = stream_.token().kind;
    const TokenKind previous = tokens_.back().kind;
    past_first_line_ = past_first_line_ || has_line_break(text_, gap());
    if (in_block()) {
      // Past a limit, nothing suggests that an `end` is missing.
      if (fault_.is_limit() || !kItemKeywords.has(kind) || !at_margin()) return false;
      if (!first_item_in_block_) first_item_in_block_ = tokens_.size();
      return blocks_ >= kMostWaiting;
    }
    // After a local definition, `;;` and an indented line are more likely a slip for `in`.
    if (previous == DoubleSemicolon) return !has_line_break(text_, gap()) || at_margin();
    if (kind == DoubleSemicolon) return lets_.size() < 2 || lets_.back().laid_out_as_item;
    if (kind == End && closer_ == End) {
      if (!ends_awaited_.empty()) return at_margin() && column_of(text_, gap().end) < column_;
      return !is_surplus_end(stream_, text_, tokens_.front().range.start, depth_);
    }
    if (kind == Let) return has_seen_enough_items();
    if (kind == Hash || kind == Comment) return at_margin();
    return kItemStarts.has(kind) && (at_margin() || starts_other_item(kind, previous));
  }

  // A later `in` could still claim a `let`, but hardly with two more definitions in between.
  [[nodiscard]] bool has_seen_enough_items() const {
    return sure_items_ >= 2 || possible_items_ >= kMostWaiting;
  }

  bool starts_other_item(TokenKind kind, TokenKind previous) {
    static constexpr TokenSet kLeadIns{Let,   Module, With,     And,  LeftParen,
                                       Colon, Bar,    Function, Class};
    static constexpr TokenSet kNameStarts{LowerName, UpperName, Quote, LeftParen, Type};
    if (!is_past_fault() || kLeadIns.has(previous)) return false;
    if (kind == Val && tokens_.front().kind == Let) return false;
    return kNameStarts.has(stream_.peek());
  }

  void note(TokenKind kind) {
    if (closer_of(kind) == End) {
      ends_awaited_.push_back(kind);
      blocks_ += kind == Begin ? 0 : 1;
    } else if (kind == End && !ends_awaited_.empty()) {
      blocks_ -= ends_awaited_.back() == Begin ? 0 : 1;
      ends_awaited_.pop_back();
      if (!in_block()) first_item_in_block_.reset();
    } else if (!in_block() && (kind == Let || kind == LetOperator)) {
      open_let(kind);
    } else if (!in_block() && kind == In && !lets_.empty()) {
      const OpenLet closed = close_let();
      // An unindented `let a = 1`, then `let b = 2 in`: the first lacks its `in`.
      if (closed.follows_phrase && !lets_.empty() && lets_.back().laid_out_as_item) close_let();
      body_is_unindented_ = body_is_unindented_ || closed.laid_out_as_item;
    }
  }

  void open_let(TokenKind kind) {
    OpenLet let{tokens_.size()};
    if (kind == Let && !tokens_.empty()) {
      const TokenKind previous = tokens_.back().kind;
      let.follows_phrase = kPhraseEnds.has(previous);
      let.on_first_line = !past_first_line_ && previous != Hash;
      const bool after_blank_line = has_blank_line(gap());
      nests_at_margin_ = nests_at_margin_ || (fault_.is_limit() && !is_past_fault() && at_margin());
      const bool continues_body = (body_is_unindented_ && previous == In && !after_blank_line) ||
                                  (nests_at_margin_ && kBeforeLocalLet.has(previous));
      const bool set_apart = after_blank_line || (let.on_first_line && is_past_fault());
      let.laid_out_as_item =
          (at_margin() && !continues_body) ||
          (let.follows_phrase && set_apart && lets_.size() <= possible_items_ + 1);
    }
    possible_items_ += let.laid_out_as_item ? 1 : 0;
    sure_items_ += let.laid_out_as_item && let.follows_phrase ? 1 : 0;
    lets_.push_back(let);
  }

  OpenLet close_let() {
    const OpenLet let = lets_.back();
    lets_.pop_back();
    possible_items_ -= let.laid_out_as_item ? 1 : 0;
    sure_items_ -= let.laid_out_as_item && let.follows_phrase ? 1 : 0;
    return let;
  }

  [[nodiscard]] bool has_blank_line(TextRange range) const {
    const std::string_view between = range.in(text_);
    return std::count(between.begin(), between.end(), '\n') > 1 ||
           std::count(between.begin(), between.end(), '\r') > 1;
  }

  // Someone may be typing in front of an existing definition, on its line.
  [[nodiscard]] bool starts_item(const OpenLet& let, std::size_t end) const {
    constexpr std::size_t kLongestPrefix = 100;
    if (let.laid_out_as_item) return true;
    if (!let.on_first_line || let.index > kLongestPrefix || let.index + 3 >= end) return false;
    const auto is_equal = [](const Token& token) { return token.kind == Equal; };
    const bool has_body = std::any_of(tokens_.data() + let.index, tokens_.data() + end, is_equal);
    if (!has_body || !kPhraseEnds.has(tokens_[end - 1].kind)) return false;
    const auto open_brackets = [&](std::size_t from, std::size_t to) {
      int open = 0;
      for (; from < to; ++from) open += bracket_change(tokens_[from].kind);
      return open;
    };
    if (open_brackets(let.index, end) != 0 || uses_earlier_names(let.index, end)) return false;
    const bool is_function = kParameterStarts.has(tokens_[let.index + 2].kind) &&
                             tokens_[let.index + 1].kind != LeftParen;
    return is_function || open_brackets(0, let.index) > 0 ||
           !kBeforeLocalLet.has(tokens_[let.index - 1].kind);
  }

  // Whether the tokens from `split` on use a variable that only those before it bind.
  [[nodiscard]] bool uses_earlier_names(std::size_t split, std::size_t end) const {
    static constexpr TokenSet kPatternLeadIns{Let, And, Fun, Function, With, Bar, Lambda};
    static constexpr TokenSet kPatternEnds{Equal, Arrow, When, Dot};
    std::unordered_set<std::string_view> earlier;
    bool in_pattern = false;
    for (std::size_t at = 0; at < end; ++at) {
      const TokenKind kind = tokens_[at].kind;
      in_pattern = kPatternLeadIns.has(kind) || (in_pattern && !kPatternEnds.has(kind));
      if (kind != LowerName) continue;
      const std::string_view name = tokens_[at].range.in(text_);
      if (!in_pattern) {
        if (at >= split && earlier.contains(name)) return true;
      } else if (at < split) {
        earlier.insert(name);
      } else {
        earlier.erase(name);
      }
    }
    return false;
  }

  TokenStream& stream_;
  std::string_view text_;
  const Fault& fault_;
  TokenKind closer_;
  int depth_;
  Offset column_;
  std::vector<Token> tokens_;
  bool past_first_line_ = false;
  bool body_is_unindented_ = false;
  bool nests_at_margin_ = false;  // Unindented local `let`s have led to a limit.

  std::vector<OpenLet> lets_;
  std::size_t possible_items_ = 0;
  std::size_t sure_items_ = 0;

  std::vector<TokenKind> ends_awaited_;
  std::size_t blocks_ = 0;  // Open structures, signatures and objects, which hold items.
  std::optional<std::size_t> first_item_in_block_;  // The end, if the block is never closed.
};

}  // namespace

bool has_line_break(std::string_view text, TextRange range) {
  const std::string_view between = range.in(text);
  return std::any_of(between.rbegin(), between.rend(), is_line_end);
}

Offset column_of(std::string_view text, Offset offset) {
  Offset column = 0;
  while (column < std::min(offset, kWidestColumn) && !is_line_end(text[offset - column - 1])) {
    ++column;
  }
  return column;
}

Offset indentation_at(std::string_view text, Offset offset) {
  const Offset column = column_of(text, offset);
  const std::size_t blanks = text.substr(offset - column, column).find_first_not_of(" \t\xC2\xA0");
  return column == kWidestColumn || blanks == std::string_view::npos ? column
                                                                     : static_cast<Offset>(blanks);
}

Offset line_end(std::string_view text, Offset offset) {
  return static_cast<Offset>(std::find_if(text.begin() + offset, text.end(), is_line_end) -
                             text.begin());
}

Extent find_extent(TokenStream& stream, std::string_view text, const Fault& fault, TokenKind closer,
                   int depth) {
  return ExtentFinder(stream, text, fault, closer, depth).run();
}

bool is_surplus_end(TokenStream& stream, std::string_view text, Offset start, int depth) {
  // Each `end` that is no surplus closes a structure, so this keeps the searches linear in all.
  constexpr int kMostStructures = 16;
  if (depth == 0 || !has_line_break(text, {0, start})) return false;
  const Offset margin = column_of(text, start);
  const auto starts_line_before = [&](Offset column) {
    const Offset here = stream.token().range.start;
    return has_line_break(text, {stream.previous_end(), here}) && column_of(text, here) < column;
  };
  if (starts_line_before(margin + 1)) return false;
  const TokenStream::Position first = stream.position();
  for (int count = 0, structures = 0; structures < kMostStructures && depth >= 0;
       ++count, stream.advance()) {
    const TokenKind kind = stream.token().kind;
    // Further on, the layout agrees that the structure is over.
    const bool is_outside = kItemStarts.has(kind) && starts_line_before(count == 1 ? margin : 1);
    if (kind == EndOfText || is_outside) break;
    structures += kind == Struct ? 1 : 0;
    depth += kind == End ? -1 : closer_of(kind) == End ? 1 : 0;
  }
  stream.restore(first);
  return depth < 0;
}

}  // namespace camlet::syntax
