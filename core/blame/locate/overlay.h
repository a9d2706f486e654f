#pragma once

#include <map>
#include <tuple>

#include "core/infer/infer.h"

namespace camlet::blame {

// What some items export in a trial, in place of what they really do.
class ChangedExports {
 public:
  void add(std::span<const Entry> exports) {
    for (const Entry& entry : exports) {
      if (entry.space != Namespace::Weak) entries_.insert_or_assign(key_of(entry), entry);
    }
  }
  // Null if the trial has not changed it.
  [[nodiscard]] const Entry* instead_of(const Entry& entry) const {
    const auto found = entries_.find(key_of(entry));
    return found == entries_.end() ? nullptr : &found->second;
  }

 private:
  using Key = std::tuple<ItemKey, Namespace, Symbol>;
  static Key key_of(const Entry& entry) { return {entry.def.item, entry.space, entry.name}; }

  std::map<Key, Entry> entries_;
};

// The type of a module's member, with `t` written `M.t` where its type from outside has that.
[[nodiscard]] Type* named_as_in(Type* from_outside, Type* type);

// An item's environment as a trial leaves it.
class Overlay : public Environment {
 public:
  // What `added_by` exports is in scope though the real environment lacks it.
  Overlay(Environment& base, const ChangedExports& changed, ItemKey added_by = ItemKey::None)
      : base_(base), changed_(changed), added_by_(added_by) {}

  std::optional<Entry> find(Namespace space, Symbol name, std::uint32_t skip) override {
    if (added_by_ != ItemKey::None && skip == 0) {
      const Entry wanted{.space = space, .name = name, .def = {added_by_}};
      if (const Entry* added = changed_.instead_of(wanted)) return *added;
    }
    std::optional<Entry> entry = base_.find(space, name, skip);
    if (const Entry* other = entry ? changed_.instead_of(*entry) : nullptr) {
      if (entry->opened) {
        adjust_member(*entry);
      } else {
        entry->type = other->type;
        entry->path = other->path;
      }
    }
    return entry;
  }
  void adjust_member(Entry& value) override {
    const Entry* other = value.space == Namespace::Value ? changed_.instead_of(value) : nullptr;
    if (other != nullptr) value.type = named_as_in(value.type, other->type);
  }
  std::optional<Enclosure> enclosure() override {
    std::optional<Enclosure> inside = base_.enclosure();
    if (!inside) return inside;
    for (Entry& member : inside->members) {
      if (const Entry* other = member.opened ? nullptr : changed_.instead_of(member))
        member = *other;
    }
    return inside;
  }
  bool predates(Path* type, std::uint32_t weak) override { return base_.predates(type, weak); }
  std::optional<std::string> cycle_through(Symbol module) override {
    return base_.cycle_through(module);
  }

 private:
  Environment& base_;
  const ChangedExports& changed_;
  ItemKey added_by_;
};

}  // namespace camlet::blame
