#pragma once

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <functional>
#include <map>
#include <span>
#include <tuple>
#include <unordered_map>

#include "core/workspace/item.h"

namespace camlet {

// What `open` or `include` of an unknown module leaves in scope.
[[nodiscard]] inline bool may_shadow_anything(const Entry& entry) {
  return entry.name == Symbol::Anything && entry.space == Namespace::Value && entry.doubtful;
}

[[nodiscard]] inline bool casts_doubt(const std::vector<Entry>& exports) {
  return std::ranges::any_of(exports, may_shadow_anything);
}

[[nodiscard]] inline bool solves_weak(const std::vector<Entry>& exports) {
  return std::ranges::find(exports, Namespace::Weak, &Entry::space) != exports.end();
}

// A place in a file from which names are looked up.
struct Viewpoint {
  const Block* block;
  std::uint64_t order;
};

// For each name in a file, the items that define it and the items that looked it up, in order.
class NameIndex {
 public:
  static constexpr std::uint64_t kEndOfFile = static_cast<std::uint64_t>(-1);

  struct Definition {
    const Item* item = nullptr;
    const Entry* entry = nullptr;
  };

  // Changing an item's definitions adds to `affected` every item whose look-ups may now differ.
  void add_definitions(const Item& item, ItemSet& affected);
  void remove_definitions(const Item& item, ItemSet& affected);
  void add_lookups(Item& item);
  void remove_lookups(const Item& item);

  // Among the definitions in scope, as Environment::find. If there are too few, `skip` is
  // left with how many more bindings to pass over.
  [[nodiscard]] Definition find(Viewpoint from, Namespace space, Symbol name,
                                std::uint32_t& skip) const;
  // Whether something unknown was opened after the definition and is in scope. An empty
  // definition stands for what comes before the file.
  [[nodiscard]] bool is_in_doubt(Definition definition, Viewpoint from) const;
  [[nodiscard]] std::span<Item* const> users(Namespace space, Symbol name) const;

  // Visits a block's names that start with `prefix`, alphabetically, while `visit` returns true.
  void for_each_name(const SymbolTable& symbols, const Block& block, Namespace space,
                     std::string_view prefix, const std::function<bool(Symbol)>& visit);

 private:
  using Users = boost::container::small_vector<Item*, 2>;
  // Definitions are listed by block, and users all under the file's.
  struct Name {
    boost::container::small_vector<Definition, 1> definitions;
    Users users;
    Users deep_users;  // They looked past the nearest definition.
  };
  using Names = std::unordered_map<std::uint64_t, Name>;

  void collect_affected(Names::const_iterator name, const Item& definer, ItemSet& affected) const;
  void drop_if_empty(Names::iterator name);

  Names names_;
  std::map<std::uint32_t, std::vector<Definition>> unknowns_;  // By block; may shadow anything.
  // Only completion needs it, so it is built when first asked for and kept up from then on.
  std::map<std::tuple<std::uint32_t, Namespace, std::string_view>, Symbol> alphabetical_;
  const SymbolTable* alphabetical_symbols_ = nullptr;
};

}  // namespace camlet
