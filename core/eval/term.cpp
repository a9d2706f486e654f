#include "core/eval/term.h"

#include "core/base/stack.h"

namespace camlet::eval {
namespace {

std::uint32_t mixed(std::uint32_t hash, std::uint64_t more) {
  constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
  return static_cast<std::uint32_t>(
      (std::rotl(std::uint64_t{hash}, 29) + more + 1) * kGoldenRatio >> 32);
}

bool mean_the_same(const Origin* left, const Origin* right) {
  if (left == right || left == nullptr || right == nullptr) return left == right;
  const bool same_cases =
      left->pattern == right->pattern || (left->pattern != nullptr && right->pattern != nullptr &&
                                          left->pattern->kind == CasePattern::Kind::Variable &&
                                          right->pattern->kind == CasePattern::Kind::Variable);
  return same_cases && left->name == right->name && left->fields == right->fields &&
         left->definition == right->definition;
}

}  // namespace

Term::~Term() {
  const auto without_recursion = [this] {
    while (!parts.empty()) {
      const TermPtr last = std::move(parts.back());
      parts.pop_back();
      if (last.use_count() == 1) parts.insert(parts.end(), last->parts.begin(), last->parts.end());
    }
  };
  if (!parts.empty()) deep([this] { parts.clear(); }, without_recursion);
}

std::uint32_t Term::binders_over(std::size_t part) const {
  if (origin == nullptr || (kind == Kind::Let && part == 0)) return 0;
  return static_cast<std::uint32_t>(origin->binders.size());
}

std::uint32_t Term::awaited() const {
  const Term* head = this;
  std::uint32_t given = 0;
  for (; head->kind == Kind::App && given < kMaxArity; ++given) head = head->parts[0].get();
  if (head->kind != Kind::Defined) return 0;
  const std::uint32_t arity = head->origin->definition->arity;
  return arity - std::min(arity, given);
}

void require_size(std::uint64_t size) {
  if (size <= kMaxTermSize) return;
  throw EvaluateError{EvaluateError::Kind::TooLarge,
                      "The term is past the size limit of " + std::to_string(kMaxTermSize) +
                          " nodes. It may have no normal form under this strategy."};
}

Terms::Terms(std::uint64_t allowance) : allowance_(allowance) {
  false_ = data("false");
  true_ = make(Term::Kind::Data, keep(Origin{.name = "true"}), {}, 1);
}

const Origin* Terms::keep(Origin origin) {
  constexpr std::uint64_t kWorkPerOrigin = 8;  // Unlike a term, it is never freed.
  spend(kWorkPerOrigin);
  return &origins_.emplace_back(std::move(origin));
}

void Terms::spend(std::uint64_t work) {
  if (work > allowance_) {
    throw EvaluateError{EvaluateError::Kind::TooLarge,
                        "The terms are so large that their steps take more work than the fuel "
                        "allows. More fuel raises this limit."};
  }
  allowance_ -= work;
}

TermPtr Terms::make(Term::Kind kind, const Origin* origin, std::vector<TermPtr> parts,
                    std::int64_t number) {
  spend(1 + parts.size() / 4);
  auto term = std::make_shared<Term>();
  term->kind = kind;
  term->origin = origin;
  term->number = number;
  term->parts = std::move(parts);
  if (kind == Term::Kind::Bound) term->reach = static_cast<std::uint32_t>(number) + 1;
  term->hash = mixed(index_of(kind), number);
  std::uint64_t size = 1;
  for (std::size_t i = 0; i < term->parts.size(); ++i) {
    const Term& part = *term->parts[i];
    size += part.size;
    term->hash = mixed(term->hash, part.hash);
    term->reach = std::max(term->reach, part.reach - std::min(part.reach, term->binders_over(i)));
  }
  require_size(size);
  term->size = static_cast<std::uint32_t>(size);
  return term;
}

TermPtr Terms::string(std::string value) {
  const std::uint64_t size = 1 + value.size() / kStringBytesPerNode;
  require_size(size);
  spend(size);
  auto term = std::make_shared<Term>();
  term->kind = Term::Kind::String;
  term->size = static_cast<std::uint32_t>(size);
  term->hash = mixed(0, std::hash<std::string>()(value));
  term->text = std::make_unique<const std::string>(std::move(value));
  return term;
}

TermPtr Terms::with_parts(const Term& model, std::vector<TermPtr> parts) {
  if (model.kind == Term::Kind::String) return string(*model.text);
  return make(model.kind, model.origin, std::move(parts), model.number);
}

TermPtr Terms::with_part(const Term& model, std::size_t position, TermPtr part) {
  std::vector<TermPtr> parts = model.parts;
  parts[position] = std::move(part);
  return with_parts(model, std::move(parts));
}

// Calls `replace(index, depth)` for each variable that is free under `depth` binders.
template <class Replace>
TermPtr Terms::map_free(const TermPtr& term, std::uint32_t depth, const Replace& replace) {
  if (term->reach <= depth) return term;
  if (term->kind == Term::Kind::Bound) return replace(term->number, depth);
  return deep([&] {
    std::vector<TermPtr> parts;
    parts.reserve(term->parts.size());
    for (std::size_t i = 0; i < term->parts.size(); ++i) {
      parts.push_back(map_free(term->parts[i], depth + term->binders_over(i), replace));
    }
    return with_parts(*term, std::move(parts));
  });
}

TermPtr Terms::shift(const TermPtr& term, std::int64_t by) {
  if (by == 0) return term;
  return map_free(term, 0, [&](std::int64_t index, std::int64_t) { return bound(index + by); });
}

TermPtr Terms::substitute(const TermPtr& body, std::span<const TermPtr> values) {
  const auto count = static_cast<std::int64_t>(values.size());
  if (count == 0) return body;
  return map_free(body, 0, [&](std::int64_t index, std::int64_t depth) {
    if (index - depth >= count) return bound(index - count);
    return shift(values[count - 1 - (index - depth)], depth);
  });
}

bool Terms::mentions(const Term& term, std::uint32_t index) {
  if (term.reach <= index + 1) return term.reach == index + 1;
  spend(1);
  for (std::size_t i = 0; i < term.parts.size(); ++i) {
    if (deep([&] { return mentions(*term.parts[i], index + term.binders_over(i)); })) return true;
  }
  return false;
}

bool Terms::same(const Term& left, const Term& right) {
  if (&left == &right) return true;
  if (left.hash != right.hash || left.kind != right.kind || left.number != right.number ||
      !mean_the_same(left.origin, right.origin)) {
    return false;
  }
  spend(1);
  if (left.kind == Term::Kind::String) return *left.text == *right.text;
  return std::equal(left.parts.begin(), left.parts.end(), right.parts.begin(), right.parts.end(),
                    [&](const TermPtr& one, const TermPtr& other) {
                      return deep([&] { return same(*one, *other); });
                    });
}

}  // namespace camlet::eval
