// Brackets, separators and quotes that are used as in other languages.

#include "core/syntax/recovery/habit_finder.h"

namespace camlet::syntax {
namespace {

class PunctuationHabits : HabitFinder {
 public:
  using HabitFinder::HabitFinder;

  void run() {
    square_index();
    field_separators();
    quoted_string();
    annotations();
    conditional_operator();
    statements_before_else();
  }

 private:
  void square_index() {
    if (found_ != LeftArrow || site_.kind(at_ - 1) != RightBracket) return;
    Edits edits;
    std::vector<bool> is_index;  // For each open `[`.
    for (std::size_t at = 1; at < size_; ++at) {
      if (site_.kind(at) == LeftBracket) {
        is_index.push_back(kPhraseEnds.has(site_.kind(at - 1)) &&
                           range(at - 1).end == range(at).start);
        if (is_index.back()) edits.push_back({range(at), ".("});
      } else if (site_.kind(at) == RightBracket && !is_index.empty()) {
        if (is_index.back()) edits.push_back({range(at), ")"});
        is_index.pop_back();
      }
    }
    if (edits.empty()) return;
    add(range(std::min(last(LeftBracket), at_ - 1)).cover(range(at_ - 1)),
        "An element of an array is written `a.(i)`, not `a[i]`.", "Index with `.( )`",
        std::move(edits));
  }

  void field_separators() {
    static constexpr TokenSet kBeforeField{LeftBrace, Semicolon, Comma, With, Mutable};
    const std::size_t brace = last(LeftBrace);
    const bool declares = site_.kind(0) == Type;
    Edits edits;
    TextRange first;
    for (std::size_t at = brace + 2; at < size_ && site_.kind(at) != RightBrace; ++at) {
      if (site_.kind(at) != (declares ? Equal : Colon) || site_.kind(at - 1) != LowerName ||
          !kBeforeField.has(site_.kind(at - 2))) {
        continue;
      }
      if (edits.empty()) first = range(at);
      if (site_.kind(at - 2) == Comma) edits.push_back({range(at - 2), ";"});
      edits.push_back({range(at), declares                               ? ":"
                                  : range(at - 1).end == range(at).start ? " ="
                                                                         : "="});
    }
    if (edits.empty()) return;
    add(first, "A field is given its type with `:` and its value with `=`.",
        declares ? "Write `:`" : "Write `=`", std::move(edits));
  }

  void quoted_string() {
    if (found_ != Quote) return;
    const std::string_view line = rest_of_line(at_).in(site_.text);
    const std::size_t end = line.find_first_of("'\"\\", 1);
    if (end == std::string_view::npos || line[end] != '\'') return;
    const TextRange whole = TextRange{0, static_cast<Offset>(end + 1)}.shifted(range(at_).start);
    add(whole, "A character literal holds one character. A string takes `\"`.", "Use double quotes",
        {{whole, '"' + std::string(line.substr(1, end - 1)) + '"'}});
  }

  void annotations() {
    if (found_ == Arrow && site_.fault.token == Equal && site_.kind(at_ - 1) == RightParen &&
        std::ranges::any_of(site_.tokens.subspan(at_), [&](const Token& token) {
          return token.kind == Equal && token.range.end <= rest_of_line(at_).end;
        })) {
      replace(at_, ":", "The type of a function's result follows `:`.");
    }
    const std::size_t open = last(LeftParen);
    if (found_ == Comma && site_.kind(open + 2) == Colon && site_.kind(at_ + 2) == Colon) {
      Edits edits{{before(open), "("}};
      std::size_t at = at_;
      for (int depth = 0; at < size_ && (depth += bracket_change(site_.kind(at))) >= 0; ++at) {
        if (depth == 0 && site_.kind(at) == Comma)
          edits.push_back({range(at).cover(before(std::min(at + 1, size_ - 1))), "), ("});
      }
      edits.push_back({after(at - 1), ")"});
      add(range(at_), "Each part of a tuple needs its own parentheses to take a type.",
          "Put each part in parentheses", std::move(edits));
    }
    if (found_ == Less && site_.kind(at_ - 1) == LowerName && site_.kind(at_ + 2) == Greater) {
      const std::string meant = std::string(word(at_ + 1)) + " " + std::string(word(at_ - 1));
      const TextRange whole = range(at_ - 1).cover(range(at_ + 2));
      add(whole, "A type's argument comes before it: " + code_span(meant) + ".",
          "Write " + code_span(meant), {{whole, meant}});
    }
  }

  // `c ? a : b`.
  void conditional_operator() {
    static constexpr TokenSet kBeforeCondition{Arrow, In, Semicolon, Then, Else, Let, Comma};
    const std::size_t mark = last(Question);
    std::size_t colon = mark;
    while (colon < size_ && site_.kind(colon) != Colon) ++colon;
    if (colon == size_ || mark == 0 || range(mark).end == range(mark + 1).start) return;
    std::size_t start = mark;
    for (int depth = 0; start > 0; --start) {
      depth -= bracket_change(site_.kind(start - 1));
      if (depth < 0 || (depth == 0 && kBeforeCondition.has(site_.kind(start - 1)))) break;
    }
    if (site_.kind(start - 1) == Let) {
      while (start < mark && site_.kind(start - 1) != Equal) ++start;
    }
    add(range(mark), "A choice is written `if ... then ... else ...`.", "Write `if`",
        {{before(start), "if "}, {range(mark), "then"}, {range(colon), "else"}});
  }

  void statements_before_else() {
    const std::size_t then = last(Then);
    if (found_ != Else || then + 2 >= at_ || last(Semicolon) < then || last(Semicolon) > at_)
      return;
    const bool has_one =
        std::ranges::count(site_.tokens.subspan(then, at_ - 1 - then), Semicolon, &Token::kind) > 0;
    if (!has_one) return;
    add(range(at_),
        "This `else` has no `if`: a `;` has ended it. Put the statements after `then` between "
        "`begin` and `end`.",
        "Add `begin` and `end`", {{after(then), " begin"}, {before(at_), "end "}});
  }
};

}  // namespace

void propose_punctuation_habits(const FaultSite& site, std::vector<ItemDiagnostic>& habits) {
  PunctuationHabits(site, habits).run();
}

}  // namespace camlet::syntax
