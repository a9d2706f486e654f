#pragma once

// The modules that are no file of the user's: installed, embedded, unknown, or made by dune to wrap
// a library. Nothing is read until something looks inside one.

#include <map>
#include <memory>

#include "core/project/unit.h"
#include "core/workspace/document.h"

namespace camlet {

// A module that only holds others.
struct Wrapper {
  // A file that was looked into, and the module that it was then.
  struct Use {
    std::string path;
    Document* source = nullptr;
    Path* module = nullptr;
    bool operator==(const Use&) const = default;
  };

  project::Module shape;
  Path* module = nullptr;
  // Set if it wraps the very library of this file. Each such file has its own, so that what it
  // looks into is what it depends on.
  Document* owner = nullptr;
  std::vector<Use> uses;
  bool spoilt = false;           // `uses` may hold more than the owner depends on.
  bool revised = false;          // One of the `uses` is now a revision of what it was.
  std::uint64_t checked_at = 0;  // FileTable::revision.
  std::uint64_t walked_in = 0;   // Universe::walks.
};

class OuterModules {
 public:
  explicit OuterModules(Workspace& workspace) : workspace_(workspace) {}

  // The entry for one that is Installed, Embedded or Unknown. Its identity never changes.
  [[nodiscard]] Entry fixed(const project::Module& module, Symbol name);
  // `before` if that still holds, or else a new one; `owner` is as in Wrapper.
  [[nodiscard]] std::shared_ptr<Wrapper> wrapper(const project::Module& shape, Document* owner,
                                                 std::shared_ptr<Wrapper> before);

 private:
  [[nodiscard]] bool holds(Wrapper& wrapper);
  [[nodiscard]] const ModuleType* signature_of(const project::Module& group,
                                               const std::shared_ptr<Wrapper>& wrapper);
  [[nodiscard]] Entry source_member(const project::Module& member, Symbol name,
                                    const std::shared_ptr<Wrapper>& wrapper);

  Workspace& workspace_;
  std::map<std::string, Path*> fixed_;
  std::map<std::string, std::shared_ptr<Wrapper>> shared_;
};

}  // namespace camlet
