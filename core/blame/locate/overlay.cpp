#include "core/blame/locate/overlay.h"

#include <set>

#include "core/types/modules/substitution.h"

namespace camlet::blame {
namespace {

// With the modules that they lie in.
std::vector<Path*> paths_mentioned(Type* type) {
  std::vector<Path*> paths;
  std::set<const Type*> seen{type};
  for (std::vector<Type*> waiting{type}; !waiting.empty();) {
    const Type* const next = waiting.back();
    waiting.pop_back();
    for (Path* path = next->path; path != nullptr; path = path->parent) paths.push_back(path);
    for (Type* arg : next->args()) {
      if (seen.insert(arg).second) waiting.push_back(arg);
    }
  }
  return paths;
}

}  // namespace

Type* named_as_in(Type* from_outside, Type* type) {
  const std::vector<Path*> outside = paths_mentioned(from_outside);
  std::optional<Substitution> prefix;
  for (Path* ident : paths_mentioned(type)) {
    if (ident->kind != Path::Kind::Ident || std::ranges::count(outside, ident) != 0) continue;
    for (Path* dotted : outside) {
      if (dotted->kind != Path::Kind::Dot || dotted->space != ident->space ||
          dotted->name != ident->name)
        continue;
      if (!prefix) prefix.emplace(*ident->store);
      prefix->map(ident, dotted);
    }
  }
  return prefix ? prefix->apply(type) : type;
}

}  // namespace camlet::blame
