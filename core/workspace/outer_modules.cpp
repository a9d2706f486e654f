#include "core/workspace/outer_modules.h"

#include <algorithm>
#include <utility>

#include "core/base/stack.h"
#include "core/project/paths.h"
#include "core/workspace/imports.h"
#include "core/workspace/state.h"

namespace camlet {
namespace {

using project::Module;

const ModuleType* frozen_signature(Workspace& workspace, FileId id) {
  Document* const document = workspace.files().with_id(id);
  if (document == nullptr || document->state().in_progress)
    return workspace.types().unknown_module();
  document->state().imported = document->state().frozen = true;
  deep([&] { workspace.analyse(*document); });
  return module_of(*document)->module_type();
}

}  // namespace

Entry OuterModules::fixed(const Module& module, Symbol name) {
  TypeStore& types = workspace_.types();
  Entry entry{.space = Namespace::Module, .name = name};
  if (module.kind == Module::Kind::Unknown) {
    Path*& path = fixed_[std::string(types.symbols().text(name))];
    if (path == nullptr) path = types.module_ident(name, types.unknown_module());
    entry.path = path;
    return entry;
  }
  const bool is_embedded = module.kind == Module::Kind::Embedded;
  const std::string key = is_embedded ? embedded_key(module.name) : module.path;
  const FileId id = workspace_.files().id_of(key);
  Path*& path = fixed_[key];
  if (path == nullptr) {
    std::string shown = is_embedded ? module.name : module_of_path(module.path);
    if (!module.wrapper.empty() && module.wrapper != "Stdlib")
      shown.insert(0, module.wrapper + ".");
    path = types.lazy_module(types.symbols().intern(shown),
                             [this, id] { return frozen_signature(workspace_, id); });
  }
  entry.def = def_of_file(id);
  entry.path = path;
  return entry;
}

bool OuterModules::holds(Wrapper& wrapper) {
  const std::uint64_t revision = workspace_.files().revision();
  if (std::exchange(wrapper.checked_at, revision) == revision) return true;
  // Analysing a member may add to the uses.
  for (std::size_t i = 0; i < wrapper.uses.size() && !wrapper.spoilt; ++i) {
    const Wrapper::Use use = wrapper.uses[i];
    Path* const now = import_from(workspace_.load(use.path)).module;
    wrapper.spoilt |= !same_identity(now, use.module);
    wrapper.revised |= now != use.module;
    wrapper.uses[i].module = now;
  }
  return !wrapper.spoilt && !wrapper.revised;
}

std::shared_ptr<Wrapper> OuterModules::wrapper(const Module& shape, Document* owner,
                                               std::shared_ptr<Wrapper> before) {
  std::shared_ptr<Wrapper>& slot = owner == nullptr ? shared_[shape.path] : before;
  std::shared_ptr<Wrapper> known = slot;
  const bool is_alike =
      known && known->owner == owner && (&known->shape == &shape || known->shape == shape);
  if (is_alike && holds(*known)) return known;
  const auto made = std::make_shared<Wrapper>(
      Wrapper{.shape = shape, .owner = owner, .checked_at = workspace_.files().revision()});
  TypeStore& types = workspace_.types();
  made->module = types.module_ident(types.symbols().intern(shape.name), signature_of(shape, made));
  if (is_alike && !known->spoilt) {
    made->module->revises = first_version(known->module);
    // Some who relied on these have not yet looked again.
    made->uses = known->uses;
  }
  return slot = made;
}

const ModuleType* OuterModules::signature_of(const Module& group,
                                             const std::shared_ptr<Wrapper>& wrapper) {
  TypeStore& types = workspace_.types();
  std::vector<Entry> entries;
  for (const Module& member : group.members) {
    const Symbol name = types.symbols().intern(member.name);
    if (member.kind == Module::Kind::Group) {
      entries.push_back({.space = Namespace::Module,
                         .name = name,
                         .path = types.module_ident(name, signature_of(member, wrapper))});
      continue;
    }
    Entry entry = member.kind == Module::Kind::Source ? source_member(member, name, wrapper)
                                                      : fixed(member, name);
    // Copying a signature looks into each of its modules, but not through an alias.
    entry.path =
        types.module_ident(name, types.keep({.kind = ModuleType::Kind::Alias, .path = entry.path}));
    entries.push_back(entry);
  }
  if (group.incomplete)
    entries.push_back({.name = Symbol::Anything, .type = types.builtins().error});
  return types.keep({.kind = ModuleType::Kind::Signature, .entries = std::move(entries)});
}

Entry OuterModules::source_member(const Module& member, Symbol name,
                                  const std::shared_ptr<Wrapper>& wrapper) {
  const auto load = [this, file = member.path, weak = std::weak_ptr(wrapper)] {
    const Import import = import_from(workspace_.load(file));
    if (const std::shared_ptr<Wrapper> holder = weak.lock()) {
      const Wrapper::Use use{file, import.source, import.module};
      if (std::ranges::find(holder->uses, use) == holder->uses.end()) holder->uses.push_back(use);
      holder->spoilt |= holder->owner != nullptr && !holder->owner->state().in_progress;
    }
    TypeStore& types = workspace_.types();
    return import.module == nullptr
               ? types.unknown_module()
               : types.keep({.kind = ModuleType::Kind::Alias, .path = import.module});
  };
  return {.space = Namespace::Module,
          .name = name,
          .def = def_of_file(workspace_.files().id_of(member.path)),
          .path = workspace_.types().lazy_module(name, load)};
}

}  // namespace camlet
