#include "core/syntax/recovery/habits.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/syntax/lex/lexer.h"
#include "core/syntax/recovery/advanced_habits.h"
#include "core/syntax/recovery/habit_finder.h"

namespace camlet::syntax {
namespace {

struct ForeignWord {
  std::string_view written;
  std::string_view meant;
  std::string_view rule;
};

constexpr std::string_view kElseIfRule = "A further condition is written `else if`.";
constexpr std::string_view kHandlerRule = "The handlers of a `try` follow `with`.";
constexpr std::string_view kLetRule = "Values and functions are defined with `let`.";
constexpr std::string_view kTypeRule = "A type is declared with `type`.";

// These are names or operators to OCaml, so the parse fails somewhere after them.
constexpr ForeignWord kForeignWords[] = {
    {"elif", "else if", kElseIfRule},   {"elsif", "else if", kElseIfRule},
    {"elseif", "else if", kElseIfRule}, {"catch", "with", kHandlerRule},
    {"except", "with", kHandlerRule},   {"=>", "->", "A pattern is followed by `->`, not `=>`."},
};

constexpr ForeignWord kForeignOpenings[] = {
    {"val", "let", "`val` belongs in a signature. Define a value with `let`."},
    {"fun", "let", "A named function is defined with `let`; `fun` makes one without a name."},
    {"function", "let", kLetRule},
    {"def", "let", kLetRule},
    {"datatype", "type", kTypeRule},
    {"data", "type", kTypeRule},
    {"let", "val", "A signature declares values with `val`; `let` belongs in an implementation."},
};

constexpr std::string_view kCapitalisedTypes[] = {"Int",  "Float", "Bool",   "String", "Char",
                                                  "Unit", "List",  "Option", "Array"};

class WordHabits : HabitFinder {
 public:
  using HabitFinder::HabitFinder;

  void run() {
    transcript();
    increment();
    line_comment();
    for_each();
    module_forms();
    case_of();
    for (const ForeignWord& word : kForeignWords) foreign_word(word);
    foreign_opening();
    conjunction();
    wrong_token();
    wrong_function_keyword();
    capital_type_names();
    wrong_initial();
  }

 private:
  void transcript() {
    const std::size_t hash = word(0) == "utop" ? 1 : 0;
    if (site_.kind(hash) == Hash) {
      const TextRange prompt = range(0).cover(range(hash));
      const Offset end = hash + 1 < size_ ? range(hash + 1).start : prompt.end;
      add(prompt,
          code_span(prompt.in(site_.text)) + " is the toplevel's prompt, not part of the program.",
          "Remove the prompt", {{TextRange{prompt.start, end}, ""}});
    }
    // An answer stands on the line after the `;;` that ended the item before.
    const bool follows_phrase =
        range(0).start > 0 && is_line_end(site_.text[0]) &&
        site_.text.substr(0, range(0).start).find_first_not_of('\r') + 1 == range(0).start;
    const bool names_value = site_.kind(0) == Val && site_.kind(2) == Colon && found_ == Equal;
    if ((site_.kind(0) == Minus && site_.kind(1) == Colon) || (names_value && follows_phrase)) {
      add(rest_of_line(0), "This is the toplevel's answer, not part of the program.",
          "Remove the answer", {{rest_of_line(0), ""}});
    }
  }

  void increment() {
    const std::size_t op = at_ - 1;
    if (at_ < 2 || (word(op) != "++" && word(op) != "--") || site_.kind(op - 1) != LowerName ||
        range(op - 1).end != range(op).start)
      return;
    const std::string function = word(op) == "++" ? "incr" : "decr";
    add(range(op),
        "OCaml has no " + code_span(word(op)) + ". " + code_span(function) +
            " does that to an `int ref`.",
        "Write " + code_span(function), {{before(op - 1), function + " "}, {range(op), ""}});
  }

  // `for x in l do ... done`.
  void for_each() {
    if (found_ != In || site_.kind(at_ - 2) != For || site_.kind(at_ + 2) != Do) return;
    std::size_t done = at_ + 3;
    for (int depth = 1; done < size_; ++done) {
      depth += (site_.kind(done) == Do ? 1 : 0) - (site_.kind(done) == Done ? 1 : 0);
      if (depth == 0) break;
    }
    if (done >= size_) return;
    add(range(at_),
        "A `for` loop only counts. Elements are visited with `List.iter` or `Array.iter`.",
        "Use `List.iter`",
        {{range(at_ - 2), "List.iter (fun"},
         {range(at_).cover(range(at_ + 2)), "->"},
         {after(done - 1).cover(range(done)), ") " + std::string(word(at_ + 1))}});
  }

  void module_forms() {
    if (last(Module) == size_) return;
    if (found_ == Struct && site_.fault.wanted == Wanted::ModuleType)
      replace(at_, "sig", "A module type starts with `sig`; `struct` starts a module.");
    if (found_ == Sig && site_.fault.wanted == Wanted::ModuleExpression) {
      const std::string_view rule = "`sig` starts a module type; a module starts with `struct`.";
      add(range(at_), rule, "Write `module type`", {{after(last(Module)), " type"}});
      replace(at_, "struct", rule);
    }
    if (site_.kind(at_ - 1) == UpperName && (found_ == UpperName || found_ == Struct) &&
        !opens_line(at_)) {
      add(range(at_), "A functor's argument stands in parentheses.", "Add parentheses",
          {{before(at_), "("}, {after(found_ == Struct ? size_ - 1 : at_), ")"}});
    }
    if (found_ == LowerName && site_.kind(at_ - 1) == LeftParen &&
        site_.kind(at_ - 2) == UpperName && site_.kind(at_ + 1) == RightParen) {
      replace(at_, capitalised(word(at_)),
              "A functor takes a module, whose name starts with a capital letter.");
    }
  }

  void line_comment() {
    const std::size_t at =
        last_where([&](std::size_t each) { return word(each) == "//" || word(each) == "--"; });
    if (at == size_ || (at_ < size_ && range(at_).start > rest_of_line(at).end)) return;
    const TextRange line = rest_of_line(at);
    add(range(at), "A comment is written between `(*` and `*)`.", "Make it a comment",
        {{line, "(*" + std::string(TextRange{range(at).end, line.end}.in(site_.text)) + " *)"}});
  }

  void case_of() {
    if (found_ != Of) return;
    const std::size_t start =
        last_where([&](std::size_t at) { return word(at) == "case" || site_.kind(at) == Match; });
    if (start == size_) return;
    Edits edits = replace_all("=>", "->");
    edits.push_back({range(at_), "with"});
    if (site_.kind(start) != Match) edits.push_back({range(start), "match"});
    add(range(site_.kind(start) == Match ? at_ : start), "Cases are written `match ... with`.",
        "Write `match ... with`", std::move(edits));
  }

  void foreign_word(const ForeignWord& foreign) {
    if (last_where([&](std::size_t at) { return word(at) == foreign.written; }) == size_) return;
    Edits edits = replace_all(foreign.written, foreign.meant);
    const TextRange first = edits.front().range.range;
    add(first, foreign.rule, "Write " + code_span(foreign.meant), std::move(edits));
  }

  void foreign_opening() {
    // Otherwise it is the right word, with something wrong after it.
    const bool fails_early = word(0) == "let" ? at_ == 0 : at_ <= last(Equal) || found_ == Bar;
    if (!fails_early || at_ == size_ || (site_.kind(0) == Fun && site_.kind(2) == Equal)) return;
    for (const ForeignWord& foreign : kForeignOpenings) {
      if (word(0) != foreign.written) continue;
      Edits edits{{range(0), std::string(foreign.meant)}};
      if (found_ == Colon) edits.push_back({range(at_), " ="});
      add(range(0), foreign.rule, "Write " + code_span(foreign.meant), std::move(edits));
    }
  }

  void conjunction() {
    const std::size_t at = last(And);
    if (at == size_ || site_.kind(0) == Type || (opens_line(at) && at != at_)) return;
    // In `and f x = ...`, the fault lies past the `=`.
    const std::size_t equal = last(Equal);
    if (equal > at && equal < at_) return;
    Edits edits;
    for (std::size_t each = at; each < size_; ++each) {
      if (each != at && opens_line(each)) break;
      if (site_.kind(each) == And) edits.push_back({range(each), "&&"});
    }
    add(range(at), "Conditions are joined with `&&`; `and` starts another definition.",
        "Write `&&`", std::move(edits));
  }

  // The token found is another language's for the same thing.
  void wrong_token() {
    const TokenKind wanted = site_.fault.token;
    const TokenKind previous = site_.kind(at_ - 1);
    if (found_ == If && wanted == Arrow) replace(at_, "when", "A case's condition follows `when`.");
    if (found_ == Else && previous == Bar) {
      replace(at_, "_", "The pattern that matches anything is `_`.");
    }
    if (found_ == In && site_.fault.opener.kind == For) {
      replace(at_, "=", "A loop is written `for i = first to last do ... done`.");
    }
    if (found_ == Colon && wanted == Arrow) {
      replace(at_, "::", "A list's head and tail are joined by `::`; one `:` gives a type.");
    }
    if (const std::size_t start = last_where([&](std::size_t at) { return word(at) == "lambda"; });
        found_ == Colon && start < at_) {
      add(range(start), "A function without a name is written `fun x -> ...`.", "Write `fun`",
          {{range(start), "fun"}, {range(at_), " ->"}});
    }
  }

  void wrong_function_keyword() {
    if (found_ == Bar && site_.kind(at_ - 1) == Equal && site_.kind(0) != Type) {
      const std::string message = "Cases must follow `function` or `match ... with`.";
      const bool has_parameter =
          site_.kind(at_ - 2) == LowerName && site_.kind(at_ - 3) == LowerName;
      const std::string opening =
          has_parameter ? "match " + std::string(word(at_ - 2)) + " with" : "function";
      add(range(at_), message, "Insert " + code_span(opening), {{after(at_ - 1), " " + opening}});
    }
    const std::size_t at = last_where([&](std::size_t each) {
      return site_.kind(each) == Fun || site_.kind(each) == Function || site_.kind(each) == With;
    });
    if (site_.kind(at) == Fun && found_ == Bar) {
      replace(at, "function", "`fun` has only one case. With several, write `function`.");
    }
    if (site_.kind(at) == Function && at + 2 == at_ && found_ == LowerName) {
      replace(at, "fun", "`function` takes one argument. For several, write `fun`.");
    }
  }

  void capital_type_names() {
    static constexpr TokenSet kBeforeType{Colon,     Arrow,     Star,  Of,
                                          LowerName, UpperName, Equal, RightParen};
    const auto is_type = [&](std::size_t at) {
      if (site_.kind(at) != UpperName || !kBeforeType.has(site_.kind(at - 1))) return false;
      if (at + 1 == at_ && site_.fault.token == Dot && found_ != Dot) return !opens_line(at);
      // In `λx:Bool. x`, the dot ends the parameter.
      const bool is_path = site_.kind(at + 1) == Dot && site_.kind(at - 3) != Lambda;
      return !is_path && std::ranges::count(kCapitalisedTypes, word(at)) > 0;
    };
    if ((site_.fault.token != Dot && last(Lambda) == size_) || last_where(is_type) == size_) return;
    Edits edits;
    for (std::size_t at = 0; at < size_; ++at) {
      if (is_type(at)) edits.push_back({range(at), uncapitalised(word(at))});
    }
    const ItemDiagnostic::Edit first = edits.front();
    add(first.range.range, "The name of a type starts with a lower-case letter.",
        "Write " + code_span(first.text), std::move(edits));
  }

  void rename(std::size_t at, const std::string& meant, std::string_view message) {
    add(range(at), message, "Write " + code_span(meant), replace_all(word(at), meant));
  }

  void wrong_initial() {
    const TokenKind previous = site_.kind(at_ - 1);
    const Wanted wanted = site_.fault.wanted;
    if (found_ == UpperName && wanted == Wanted::Name && previous != Dot) {
      rename(at_, uncapitalised(word(at_)), "This name must start with a lower-case letter.");
    }
    if (found_ == LowerName && wanted == Wanted::CapitalName && previous != Bar &&
        previous != Dot) {
      rename(at_, capitalised(word(at_)), "This name must start with a capital letter.");
    }
    const std::size_t name = site_.kind(last(Let) + 1) == Rec ? last(Let) + 2 : last(Let) + 1;
    if (site_.kind(name) == UpperName && name < at_ && last(Equal) + 1 != at_ &&
        (last(Equal) < name || last(Equal) == size_) && kAtomStarts.has(found_)) {
      rename(name, uncapitalised(word(name)),
             "The name of a function starts with a lower-case letter.");
    }
    if (site_.kind(0) != Type) return;
    Edits edits;
    for (std::size_t at = 1; at < size_; ++at) {
      const bool leads =
          site_.kind(at - 1) == Equal && (site_.kind(at + 1) == Bar || site_.kind(at + 1) == Of);
      if (site_.kind(at) == LowerName && (leads || site_.kind(at - 1) == Bar)) {
        edits.push_back({range(at), capitalised(word(at))});
      }
    }
    if (edits.empty()) return;
    const TextRange first = edits.front().range.range;
    add(first, "The name of a constructor starts with a capital letter.",
        "Capitalise the constructors", std::move(edits));
  }
};

std::vector<Token> tokens_written(const ItemDiagnostic::Edit& edit) {
  std::vector<Token> tokens = tokenize(edit.text, Dialect::Ml);
  std::erase_if(tokens,
                [](const Token& token) { return token.is_comment() && !token.is_unclosed(); });
  return tokens;
}

}  // namespace

std::vector<ItemDiagnostic> propose_habits(const FaultSite& site) {
  std::vector<ItemDiagnostic> habits;
  if (site.tokens.empty()) return habits;
  propose_advanced_habits(site, habits);
  WordHabits(site, habits).run();
  propose_punctuation_habits(site, habits);
  return habits;
}

std::vector<Token> tokens_after(const ItemDiagnostic::Fix& fix, std::span<const Token> tokens) {
  std::vector<Token> result;
  auto next = tokens.begin();
  for (const ItemDiagnostic::Edit& edit : fix.edits) {
    const TextRange range = edit.range.range;
    while (next != tokens.end() && next->range.end <= range.start) result.push_back(*next++);
    const std::vector<Token> written = tokens_written(edit);
    const bool takes_place = written.size() == 1 && next != tokens.end() && next->range == range;
    for (const Token& token : written) {
      result.push_back(
          {token.kind, Flaw::None, {range.start, takes_place ? range.end : range.start}});
    }
    while (next != tokens.end() && next->range.start < range.end) ++next;
  }
  result.insert(result.end(), next, tokens.end());
  return result;
}

bool writes_content(const ItemDiagnostic::Fix& fix) {
  return std::ranges::any_of(fix.edits, [](const ItemDiagnostic::Edit& edit) {
    return std::ranges::any_of(tokens_written(edit), [](const Token& token) {
      return spelling(token.kind).empty() || token.kind == AmpersandAmpersand;
    });
  });
}

}  // namespace camlet::syntax
