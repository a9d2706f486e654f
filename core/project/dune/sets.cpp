#include "core/project/dune/sets.h"

#include <algorithm>
#include <set>

namespace camlet::project {
namespace {

constexpr std::size_t kGlobAlternatives = 256;
constexpr std::size_t kGlobBytes = 1024;
constexpr std::size_t kSetElements = 100'000;  // `:standard :standard` doubles at each folder.

// How much of the glob matches this one character; 0 if it does not.
std::size_t match_character(std::string_view glob, char letter) {
  const std::size_t close = glob.starts_with('[') ? glob.find(']') : std::string_view::npos;
  if (close == std::string_view::npos) {
    return glob.starts_with('?') || glob.starts_with(letter) ? 1 : 0;
  }
  const bool negated = glob[1] == '!';
  bool found = false;
  for (std::size_t at = negated ? 2 : 1; at < close; ++at) {
    const char low = glob[at];
    if (at + 2 < close && glob[at + 1] == '-') at += 2;
    found |= low <= letter && letter <= glob[at];
  }
  return found != negated ? close + 1 : 0;
}

bool matches_without_braces(std::string_view glob, std::string_view name) {
  std::optional<std::pair<std::string_view, std::string_view>> last_star;
  while (!name.empty()) {
    if (glob.starts_with('*')) {
      glob.remove_prefix(1);
      last_star = {glob, name};
    } else if (const std::size_t length = match_character(glob, name[0]); length != 0) {
      glob.remove_prefix(length);
      name.remove_prefix(1);
    } else if (last_star) {
      last_star->second.remove_prefix(1);
      std::tie(glob, name) = *last_star;
    } else {
      return false;
    }
  }
  return glob.find_first_not_of('*') == std::string_view::npos;
}

// The runs of items between backslashes, last first: `a \ b \ c` means `a \ (b \ c)`.
std::vector<std::span<const Sexp>> operands_of_differences(std::span<const Sexp> set) {
  std::vector<std::span<const Sexp>> operands;
  for (std::size_t at = set.size(); at-- > 0;) {
    if (set[at].text != "\\") continue;
    operands.push_back(set.subspan(at + 1));
    set = set.first(at);
  }
  operands.push_back(set);
  return operands;
}

}  // namespace

bool matches_glob(std::string_view glob, std::string_view name) {
  if (glob.size() > kGlobBytes) return false;
  std::vector<std::string> pending{std::string(glob)};
  for (std::size_t tried = 0; !pending.empty() && tried < kGlobAlternatives; ++tried) {
    const std::string each = std::move(pending.back());
    pending.pop_back();
    const std::size_t close = each.find('}');
    const std::size_t open = each.rfind('{', close);
    if (close == std::string::npos || open == std::string::npos) {
      if (matches_without_braces(each, name)) return true;
      continue;
    }
    for (std::size_t start = open + 1, end = 0; start <= close; start = end + 1) {
      end = each.find_first_of(",}", start);
      pending.push_back(each.substr(0, open) + each.substr(start, end - start) +
                        each.substr(close + 1));
    }
  }
  return false;
}

bool satisfies(std::span<const Sexp> predicate, std::string_view name, bool standard) {
  const auto holds = [&](const Sexp& each) {
    if (!each.is_list) return each.text == ":standard" ? standard : matches_glob(each.text, name);
    const auto operands = each.arguments();
    if (each.head() == "not") return !satisfies(operands, name, standard);
    if (each.head() == "or") return satisfies(operands, name, standard);
    if (each.head() != "and") return satisfies(each.items, name, standard);
    return std::all_of(operands.begin(), operands.end(), [&](const Sexp& operand) {
      return satisfies({&operand, 1}, name, standard);
    });
  };
  bool result = false;
  for (const auto operand : operands_of_differences(predicate))
    result = !result && std::ranges::any_of(operand, holds);
  return result;
}

std::vector<std::string> ordered_set(std::span<const Sexp> set,
                                     const std::vector<std::string>& standard,
                                     std::string (*spell)(std::string_view)) {
  const auto elements = [&](std::span<const Sexp> items) {
    std::vector<std::string> all;
    for (const Sexp& each : items) {
      if (all.size() > kSetElements) break;
      if (each.text == ":standard") {
        all.insert(all.end(), standard.begin(), standard.end());
      } else if (each.is_list && each.head() != ":include") {
        const std::vector<std::string> inner = ordered_set(each.items, standard, spell);
        all.insert(all.end(), inner.begin(), inner.end());
      } else if (!each.is_computed()) {
        all.push_back(spell == nullptr ? each.text : spell(each.text));
      }
    }
    return all;
  };
  std::vector<std::string> result;
  for (const auto operand : operands_of_differences(set)) {
    const std::set<std::string> unwanted(result.begin(), result.end());
    result = elements(operand);
    std::erase_if(result, [&](const std::string& each) { return unwanted.contains(each); });
  }
  return result;
}

}  // namespace camlet::project
