// `S with type t = u`, and the same for modules and module types.

#include <algorithm>
#include <optional>

#include "core/base/stack.h"
#include "core/infer/decl/declaration.h"
#include "core/infer/lookup.h"
#include "core/infer/rules.h"
#include "core/types/modules/members.h"
#include "core/types/type_group.h"
#include "core/types/variance.h"

namespace camlet {
namespace {

// A signature that a run of constraints changes, so that each need not copy it again.
class Draft {
 public:
  Draft(TypeStore& store, const ModuleType& signature)
      : store_(store), entries_(signature.entries) {}

  [[nodiscard]] const Entry* find(Namespace space, Symbol name) const {
    const auto found = std::find_if(entries_.rbegin(), entries_.rend(), [&](const Entry& entry) {
      return entry.space == space && entry.name == name;
    });
    return found == entries_.rend() ? nullptr : &*found;
  }
  [[nodiscard]] bool is_own() const { return is_own_; }
  // Gives it identities of its own, which may then be redefined.
  void make_own() {
    if (!is_own_) copy();
  }
  // The caller says what is to stand for it.
  Substitution& remove(const Path* ident) {
    std::erase_if(entries_, [&](const Entry& entry) { return entry.path == ident; });
    return removals_ ? *removals_ : removals_.emplace(store_);
  }
  const ModuleType* finish() {
    if (removals_ || !is_own_) copy();
    return store_.keep({.kind = ModuleType::Kind::Signature, .entries = std::move(entries_)});
  }

 private:
  void copy() {
    entries_ = (removals_ ? *removals_ : removals_.emplace(store_)).apply(entries_);
    removals_.reset();
    is_own_ = true;
  }

  TypeStore& store_;
  std::vector<Entry> entries_;
  std::optional<Substitution> removals_;
  bool is_own_ = false;
};

bool is_plainly_abstract(const TypeDecl& decl) {
  return decl.kind == TypeDecl::Kind::Abstract && decl.manifest == nullptr &&
         decl.constraints.empty();
}

enum class InPlace : std::uint8_t { Fits, Fails, Declined };

// One constraint of a `with`, applied to copies of the signatures that lead to its target.
class WithConstraint {
 public:
  WithConstraint(Context& cx, NodeId node)
      : cx_(cx), node_(node), destructive_(cx.tree[node].has(flag::kDestructive)) {
    const bool of_type = cx.tree.kind(node) == NodeKind::TypeDecl;
    const NodeId target =
        of_type ? ast::TypeDecl(cx.tree, node).name : ast::Equation(cx.tree, node).left;
    for (NodeId name = target; name != kNoNode; name = cx.tree.qualifier(name)) {
      names_.insert(names_.begin(), name);
      if (cx.tree.kind(name) == NodeKind::Missing || cx.tree.kind(name) == NodeKind::PathApply)
        return;
    }
    if (of_type) {
      space_ = Namespace::Type;
      replacement_ = cx.store.ident(space_, cx.tree.name(names_.back()));
      const GroupMember member{replacement_, translate_declaration(cx, node, replacement_)};
      replacement_->cached_decl = member.decl;
      infer_variance({&member, 1});
      if (destructive_) reject_constrained_substitution(cx, node, *member.decl);
      if (member.decl->manifest == nullptr) replacement_ = nullptr;
    } else if (cx.tree.kind(node) == NodeKind::WithModule) {
      space_ = Namespace::Module;
      replacement_ = resolve_module_path(cx, ast::Equation(cx.tree, node).right);
      if (replacement_ != nullptr && destructive_ && !is_complete(cx, node, replacement_))
        replacement_ = nullptr;
    } else {
      space_ = Namespace::ModuleType;
      replacement_ = cx.store.ident(space_, cx.tree.name(names_.back()));
      replacement_->cached_module_type =
          translate_module_type(cx, ast::Equation(cx.tree, node).right);
    }
  }

  // Declines, with nothing done, if something may have remembered the target's old definition.
  InPlace apply_in_place(Draft& draft) {
    if (replacement_ == nullptr || names_.size() != 1 || space_ == Namespace::ModuleType)
      return InPlace::Declined;
    const Symbol name = cx_.tree.name(names_[0]);
    const Entry* target = draft.find(space_, name);
    if (target == nullptr) return InPlace::Declined;
    // The usual `with type t := u` needs no new definition of `t`.
    const bool only_removes =
        destructive_ && space_ == Namespace::Type && is_plainly_abstract(target->path->decl());
    if (!only_removes) {
      draft.make_own();
      target = draft.find(space_, name);
    }
    Path* const ident = target->path;
    if (space_ == Namespace::Module && (ident->cached_members != nullptr ||
                                        ident->module_type()->kind == ModuleType::Kind::Functor))
      return InPlace::Declined;
    record_resolution(cx_, names_[0], *target);
    const bool fits = only_removes && !draft.is_own()
                          ? report(inclusion_in(cx_).type_difference(replacement_, ident->decl()))
                          : redefine(ident);
    if (!fits) return InPlace::Fails;
    if (destructive_) note_removal(ident, draft.remove(ident));
    return InPlace::Fits;
  }

  const ModuleType* apply(const ModuleType* type, std::size_t depth = 0) {
    type = scrape(type);
    if (replacement_ == nullptr || type->kind == ModuleType::Kind::Unknown) {
      return cx_.store.unknown_module();
    }
    const bool last = depth + 1 == names_.size();
    const NodeId name = names_[depth];
    std::vector<Entry> entries = Substitution(cx_.store).apply(type->entries);
    const auto target = std::find_if(entries.rbegin(), entries.rend(), [&](const Entry& entry) {
      return entry.space == (last ? space_ : Namespace::Module) &&
             entry.name == cx_.tree.name(name);
    });
    if (target == entries.rend()) {
      cx_.report(name, problem::NothingToConstrain{cx_.tree.name(name)});
      return cx_.store.unknown_module();
    }
    record_resolution(cx_, name, *target);
    Path* const ident = target->path;
    // A constraint on an alias can only be checked: the module stays the one that it is.
    const ModuleType* const alias =
        target->space == Namespace::Module && ident->module_type()->kind == ModuleType::Kind::Alias
            ? ident->module_type()
            : nullptr;
    if (!last) {
      const ModuleType* const inner = deep([&] { return apply(ident->module_type(), depth + 1); });
      ident->cached_module_type = alias != nullptr && !destructive_ ? alias : inner;
      if (destructive_) reject_if_aliased(ident, entries);
    } else if (!redefine(ident)) {
      return cx_.store.unknown_module();
    }
    if (destructive_) {
      if (last) std::erase_if(entries, [&](const Entry& entry) { return entry.path == ident; });
      entries = remove_mentions(ident, depth, entries);
    }
    return cx_.store.keep({.kind = ModuleType::Kind::Signature, .entries = std::move(entries)});
  }

 private:
  // Taking a member out of a module would take it out of its aliases too.
  void reject_if_aliased(const Path* module, const std::vector<Entry>& entries) {
    for (const Entry& entry : entries) {
      if (entry.space != Namespace::Module) continue;
      const ModuleType* const type = entry.path->module_type();
      if (type->kind == ModuleType::Kind::Alias && type->path == module)
        cx_.report(node_, problem::SubstitutionInAliased{module->name, entry.name});
    }
  }

  // Gives the target its new definition, which must be an instance of the old one.
  bool redefine(Path* ident) {
    if (space_ == Namespace::Module && destructive_ && cx_.input.is_installed) {
      ident->cached_module_type =
          cx_.store.keep({.kind = ModuleType::Kind::Alias, .path = replacement_});
      return true;
    }
    if (space_ == Namespace::Module) {
      const bool fits =
          check_module_against(cx_, node_, {.path = replacement_}, ident->module_type());
      ident->cached_module_type = strengthened_type(replacement_);
      return fits;
    }
    if (space_ == Namespace::ModuleType) {
      const ModuleType* old = ident->module_type();
      ident->cached_module_type = replacement_->module_type();
      return old == nullptr ||
             report(inclusion_in(cx_).module_type_difference(old, ident->module_type()));
    }
    const TypeDecl& old = ident->decl();
    // A private row is its own tail.
    Substitution rename(cx_.store);
    rename.map(replacement_, ident);
    TypeDecl decl = *rename.apply(replacement_->decl());
    const bool comparable = decl.params.size() == old.params.size();
    if (comparable && old.kind != TypeDecl::Kind::Abstract) {
      decl.kind = old.kind;
      decl.is_private = decl.is_private || old.is_private;
      decl.constructors = old.constructors;
      decl.fields = old.fields;
      decl.unboxed = old.unboxed;
    }
    const bool repeats =
        decl.kind != TypeDecl::Kind::Abstract && decl.manifest->kind == TypeKind::Con;
    Path* const compared = repeats ? decl.manifest->path : replacement_;
    ident->cached_decl = cx_.store.keep(std::move(decl));
    return report(inclusion_in(cx_).type_difference(compared, old));
  }

  bool report(const std::optional<Difference>& difference) {
    if (!difference) return true;
    cx_.report(node_, problem::ConstraintDoesNotFit{cx_.tree.name(names_.back()), *difference});
    return false;
  }

  void note_removal(Path* path, Substitution& substitution) {
    if (space_ == Namespace::Type) {
      substitution.expand(path, &replacement_->decl());
    } else if (space_ == Namespace::Module) {
      substitution.map(path, replacement_);
    } else {
      substitution.replace_module_type(path, replacement_->module_type());
    }
  }

  std::vector<Entry> remove_mentions(Path* path, std::size_t depth,
                                     const std::vector<Entry>& entries) {
    for (std::size_t i = depth + 1; i < names_.size(); ++i) {
      path = cx_.store.dot(path, i + 1 == names_.size() ? space_ : Namespace::Module,
                           cx_.tree.name(names_[i]));
    }
    Substitution substitution(cx_.store);
    note_removal(path, substitution);
    std::vector<Entry> rest = substitution.apply(entries);
    if (substitution.stuck()) cx_.report(node_, problem::PackageLosesItsName{});
    return rest;
  }

  Context& cx_;
  NodeId node_;
  bool destructive_;
  Namespace space_ = Namespace::Type;
  std::vector<NodeId> names_;    // `M`, `N` and `t` for `M.N.t`.
  Path* replacement_ = nullptr;  // Null after a mistake.
};

}  // namespace

const ModuleType* translate_with(Context& cx, NodeId node) {
  const ast::With with(cx.tree, node);
  const ModuleType* type = translate_module_type(cx, with.module_type);
  std::optional<Draft> draft;
  const auto finish = [&] {
    if (draft) type = draft->finish();
    draft.reset();
  };
  const auto give_up = [&] {
    draft.reset();
    type = cx.store.unknown_module();
  };
  for (const NodeId written : with.constraints) {
    if (cx.tree.kind(written) == NodeKind::Missing) {
      give_up();
      continue;
    }
    WithConstraint constraint(cx, written);
    if (!draft && scrape(type)->kind == ModuleType::Kind::Signature)
      draft.emplace(cx.store, *scrape(type));
    const InPlace outcome = draft ? constraint.apply_in_place(*draft) : InPlace::Declined;
    if (outcome == InPlace::Fails) give_up();
    if (outcome == InPlace::Declined) {
      finish();
      type = constraint.apply(type);
    }
  }
  finish();
  return require_well_founded(cx, node, type);
}

}  // namespace camlet
