#include "core/project/unit.h"

#include <algorithm>

namespace camlet::project {

const Module* find_in(const ModuleTable& table, std::string_view name) {
  // A wrapped library has one module, and a file may see hundreds of libraries.
  if (table.size() == 1) return table[0].name == name ? table.data() : nullptr;
  const auto at = std::partition_point(table.begin(), table.end(),
                                       [&](const Module& each) { return each.name < name; });
  return at != table.end() && at->name == name ? &*at : nullptr;
}

Module& entry_in(ModuleTable& table, const std::string& name) {
  const auto at = std::partition_point(table.begin(), table.end(),
                                       [&](const Module& each) { return each.name < name; });
  return at != table.end() && at->name == name ? *at : *table.insert(at, {.name = name});
}

void Unit::add(const Library& library) {
  if (std::find(libraries.begin(), libraries.end(), &library) == libraries.end()) {
    libraries.push_back(&library);
  }
}

}  // namespace camlet::project
