#pragma once

// Advice on unbound names and holes.

#include <map>

#include "core/blame/locate/trials.h"

namespace camlet::blame {

class NameAdviser {
 public:
  explicit NameAdviser(Trials& trials) : trials_(trials), item_(trials.failing()) {}

  [[nodiscard]] static bool advises_on(Code code);

  // Improves the mistake's diagnostic. Returns the other mistakes that have the same cause.
  std::vector<std::uint32_t> advise(std::uint32_t mistake, ItemDiagnostic& diagnostic);

 private:
  void describe_hole(NodeId hole, ItemDiagnostic& diagnostic, std::uint32_t mistake);
  void state_needed_type(NodeId name, ItemDiagnostic& diagnostic) const;
  void suggest_spellings(std::uint32_t mistake, Namespace space, ItemDiagnostic& diagnostic);
  [[nodiscard]] std::vector<std::string> similar_names(NodeId name, Namespace space);
  [[nodiscard]] std::vector<std::string> library_names(NodeId name);
  // Nearest first.
  [[nodiscard]] std::vector<Entry> visible(NodeId node, Namespace space);
  [[nodiscard]] bool mends(std::uint32_t mistake, std::span<const TextEdit> edits);

  Trials& trials_;
  const ExaminedItem& item_;
  std::map<Namespace, std::vector<Entry>> outer_names_;
};

}  // namespace camlet::blame
