// Repairs of the arguments of a call.

#include "core/base/strings.h"
#include "core/blame/repair/parts.h"

namespace camlet::blame {
namespace {

constexpr std::size_t kMostArguments = 8;
constexpr std::size_t kFurthestSwap = 3;

// What may be missing after a value of this form; Variable stands for any.
struct Joiner {
  TypeForm left;
  std::string_view symbol;
};
constexpr Joiner kJoiners[] = {{TypeForm::String, "^"},  {TypeForm::List, "@"},
                               {TypeForm::Int, "*"},     {TypeForm::Int, "+"},
                               {TypeForm::Float, "*."},  {TypeForm::Variable, "::"},
                               {TypeForm::Variable, ","}};

class CallFixes {
 public:
  CallFixes(const FixSite& site, std::vector<FixProposal>& fixes)
      : site_(site), item_(site.item), probe_(site.probe), fixes_(fixes) {
    const auto call = item_.as<ast::Apply>(site.node);
    parts_.push_back(item_.bare(call.function));
    for (const NodeId argument : call.arguments) {
      if (arguments() < kMostArguments) parts_.push_back(item_.bare(argument));
    }
    callee_ = type_of(0);
    arity_ = probe_.arity(callee_);
  }

  void propose() {
    // Calls further out are in the conflict only because it lies inside them.
    if (!site_.takes_part(parts_[0])) return;
    separate_statements();
    for (std::size_t index = 1; index < parts_.size(); ++index) {
      if (item_.kind(parts_[index]) == NodeKind::LabelledArg) continue;
      curry(index);
      group_from(index);
      swap_with_later(index);
      insert_before(index);
    }
    for (std::size_t index = arguments(); index > 0; --index) remove(index);
    move(1, arguments());
    move(arguments(), 1);
    uncurry();
    ungroup();
    mend_callee();
  }

 private:
  [[nodiscard]] std::size_t arguments() const { return parts_.size() - 1; }
  [[nodiscard]] TextRange range(std::size_t index) const {
    return full_range(item_, parts_[index]);
  }
  [[nodiscard]] std::string text(std::size_t index) const {
    return full_text(item_, parts_[index]);
  }
  [[nodiscard]] TextRange gap_before(std::size_t index) const {
    return {range(index - 1).end, range(index).start};
  }
  [[nodiscard]] Type* type_of(std::size_t index) const {
    const NodeInfo& info = item_.typed()[parts_[index]];
    return info.scheme != nullptr ? info.scheme : info.type;
  }
  void add(FixKind kind, std::string title, std::string hint, std::vector<TextEdit> edits,
           std::size_t variant = 0) {
    fixes_.push_back({kind, std::move(title), std::move(hint), std::move(edits), variant});
  }

  // What follows a complete call, or a value, was meant to stand on its own.
  void separate_statements() {
    if (arguments() <= arity_) return;
    const std::size_t extra = arity_ + 1;
    const Offset end = range(arity_).end;
    if (probe_.form(probe_.result_after(callee_, arity_)) == TypeForm::Unit) {
      add(FixKind::Separate, "Add `;`",
          "If the extra argument starts a new statement, a `;` is missing before it.",
          {insertion(end, ";")});
    }
    const std::string_view gap = gap_before(extra).in(item_.input().text);
    const NodeId owner = item_.parent(site_.node);
    if (gap.find('\n') == std::string_view::npos || item_.kind(owner) != NodeKind::Binding ||
        item_.parent(owner) != item_.tree().root()) {
      return;
    }
    const std::string hint = "A definition goes on until `in`, `;;` or the next `let`.";
    if (gap.ends_with('\n')) add(FixKind::Separate, "Add `;;`", hint, {insertion(end, ";;")});
    add(FixKind::Separate, "Add `in`", hint, {insertion(end, " in")});
  }

  void curry(std::size_t index) {
    const NodeId tuple = parts_[index];
    if (item_.kind(tuple) != NodeKind::Tuple) return;
    const bool completes_call = arguments() - 1 + item_.tree().children(tuple).size() == arity_;
    if (!site_.takes_part(tuple) && !completes_call) return;
    std::string spread;
    for (const NodeId part : item_.tree().children(tuple)) {
      spread += (spread.empty() ? "" : " ") + argument_text(item_, item_.tree().unparen(part));
    }
    add(FixKind::Curry, "Pass the arguments one by one",
        "Arguments are separated by spaces: `f a b`. With `f (a, b)`, `f` gets one pair.",
        {{range(index), (gap_before(index).empty() ? " " : "") + spread}});
  }

  void uncurry() {
    if (arity_ == 0 || arguments() < 2) return;
    Type* parameter = probe_.head(probe_.head(callee_)->parameter());
    const std::size_t width = parameter->arity;
    if (parameter->kind != TypeKind::Tuple || width > arguments()) return;
    std::vector<TextEdit> edits{insertion(range(1).start, "(")};
    for (std::size_t index = 1; index <= width; ++index) {
      edits.push_back(insertion(range(index).end, index == width ? ")" : ","));
    }
    add(FixKind::Uncurry, "Pass the arguments as a tuple",
        "The function takes one tuple, as in `f (a, b)`.", std::move(edits));
  }

  void group_from(std::size_t first) {
    const NodeId head = parts_[first];
    const bool is_constructor = item_.kind(head) == NodeKind::Construct;
    const bool is_unknown = is_undecided(probe_.form(type_of(first)));
    const std::size_t takes = is_constructor || is_unknown ? 1 : probe_.arity(type_of(first));
    if (takes == 0 || first == arguments() || (is_unknown && arguments() <= arity_)) return;
    const std::size_t complete = std::min(first + takes, arguments());
    for (std::size_t last = complete; last > first; --last) {
      // Leaving the outer call short of arguments checks too easily.
      if (arguments() <= arity_ && !site_.takes_part(head)) continue;
      const TextRange call{range(first).start, range(last).end};
      const auto quote = short_quote(call.in(item_.input().text));
      add(FixKind::Group, "Put " + quote.value_or("the inner call") + " in parentheses",
          "`f g x` gives `f` two arguments; `f (g x)` gives it the result of `g x`.",
          {insertion(call.start, "("), insertion(call.end, ")")});
    }
  }

  void swap_with_later(std::size_t first) {
    for (std::size_t second = first + 1; second <= std::min(arguments(), first + kFurthestSwap);
         ++second) {
      if (!site_.takes_part(parts_[first]) && !site_.takes_part(parts_[second])) continue;
      if (arguments() > arity_ || item_.kind(parts_[second]) == NodeKind::LabelledArg) continue;
      const auto moved = [&](std::size_t at, std::size_t from) {
        const bool is_tight = at < arguments() && gap_before(at + 1).empty();
        return (gap_before(at).empty() ? " " : "") + text(from) + (is_tight ? " " : "");
      };
      add(FixKind::SwapArguments,
          "Swap the " + ordinal_word(first - 1) + " and " + ordinal_word(second - 1) + " arguments",
          "The arguments may be in the wrong order.",
          {{range(first), moved(first, second)}, {range(second), moved(second, first)}});
    }
  }

  void remove(std::size_t index) {
    // Otherwise the result is a partial application, which checks but is rarely what was meant.
    const bool is_one_too_many = arguments() == probe_.arity(item_.typed()[parts_[0]].type) + 1;
    const bool is_last = index == arguments();
    if (!is_one_too_many && !is_last) return;
    add(is_one_too_many ? FixKind::ExtraArgument : FixKind::DropPart,
        "Remove the argument" + (short_quote(text(index)) ? " " + code_span(text(index)) : ""), {},
        {{{range(index - 1).end, range(index).end},
          !is_last && gap_before(index + 1).empty() ? " " : ""}});
  }

  // The others close up, as in `add m k v` for `add k v m`.
  void move(std::size_t from, std::size_t to) {
    if (std::max(from, to) < std::min(from, to) + 2 || arguments() > arity_) return;
    std::vector<std::string> texts;
    for (std::size_t index = 1; index < parts_.size(); ++index) {
      if (index != from) texts.push_back(text(index));
    }
    texts.insert(texts.begin() + static_cast<std::ptrdiff_t>(to - 1), text(from));
    std::string all;
    for (const std::string& each : texts) all += " " + each;
    add(FixKind::MoveArgument,
        "Make " + short_quote(text(from)).value_or("it") + " the " + ordinal_word(to - 1) +
            " argument",
        "The arguments may be in the wrong order.",
        {{{range(0).end, range(arguments()).end}, all}});
  }

  void insert_before(std::size_t index) {
    if (arguments() >= arity_ || !site_.takes_part(parts_[index])) return;
    const std::string role = "the " + ordinal_word(index - 1) + " argument";
    const std::string hint = "The function takes " + counted(arity_, "argument") +
                             " and is given " + std::to_string(arguments()) + ".";
    const Offset at = range(index - 1).end;
    const std::string after = gap_before(index).empty() ? " " : "";
    Type* parameter = probe_.head(probe_.result_after(callee_, index - 1))->parameter();
    for (const NodeId variable : variables_fitting(site_, probe_.instance(parameter))) {
      const std::string name(item_.text(variable));
      add(FixKind::MissingArgument, "Add " + code_span(name) + " as " + role, hint,
          {insertion(at, (" " + name).append(after))}, variant_of(item_, variable));
    }
    add(FixKind::Placeholder, "Add a placeholder for " + role, hint,
        {insertion(at, " " + placeholder(item_) + after)}, 1);
  }

  // Its parentheses hold arguments that were meant for the call around it.
  void ungroup() {
    const NodeId outer = item_.parent(site_.node);
    const NodeId parentheses = item_.bracketed(site_.node);
    if (parentheses == site_.node || !item_.is(outer, NodeKind::Apply) ||
        item_.as<ast::Apply>(outer).function == parentheses)
      return;
    const TextRange whole = item_.range(parentheses);
    const std::string hint = "Parentheses make one argument of all that is inside them.";
    add(FixKind::Ungroup, "Remove the parentheses", hint,
        {{whole, spaced(item_, whole, std::string(item_.text(site_.node)))}});
    if (arity_ == 0 || arguments() <= arity_) return;
    const TextRange closing{item_.range(site_.node).end, whole.end};
    add(FixKind::Ungroup, "Move the closing parenthesis", hint,
        {insertion(range(arity_).end, std::string(closing.in(item_.input().text))), {closing, ""}},
        1);
  }

  void mend_callee() {
    const bool has_one = arguments() == 1;
    add(has_one ? FixKind::DropFunction : FixKind::DropPart,
        "Remove " + short_quote(text(0)).value_or("the function"), {},
        {{{range(0).start, range(1).start}, ""}});
    if (has_one && item_.kind(parts_[0]) == NodeKind::Var &&
        item_.kind(parts_[1]) == NodeKind::Var) {
      const std::string call = text(1) + " " + text(0);
      add(FixKind::SwapFunction, title_for(call, "Swap the function and its argument"), {},
          {{item_.range(site_.node), call}});
    }
    if (arguments() <= arity_) return;
    const TypeForm result = probe_.form(probe_.result_after(callee_, arity_));
    const std::string after = gap_before(arity_ + 1).empty() ? " " : "";
    for (const Joiner& joiner : kJoiners) {
      if (joiner.left != result && joiner.left != TypeForm::Variable) continue;
      const std::string symbol(joiner.symbol);
      // Outside parentheses, a `,` would take in much more than this call.
      if (symbol == "," && item_.bracketed(site_.node) == site_.node) continue;
      add(FixKind::InsertOperator, "Add " + code_span(symbol), {},
          {insertion(range(arity_).end,
                     std::string(symbol == "," ? "" : " ").append(symbol).append(after))},
          &joiner - kJoiners);
    }
  }

  const FixSite& site_;
  const ExaminedItem& item_;
  TypeProbe& probe_;
  std::vector<FixProposal>& fixes_;
  std::vector<NodeId> parts_;  // The function, then its arguments.
  Type* callee_ = nullptr;
  std::size_t arity_ = 0;
};

}  // namespace

void propose_call_fixes(const FixSite& site, std::vector<FixProposal>& fixes) {
  if (site.item.kind(site.node) == NodeKind::Apply) CallFixes(site, fixes).propose();
}

}  // namespace camlet::blame
