#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/text/range.h"

namespace camlet::syntax {

// In a run of unfinished definitions, each takes all the later ones for its own parts before it
// fails. Remembering that those would fail in the same place spares parsing the run once for each.
// Places are kept as addresses, since offsets count from the start of one item or another.
class DoomedItems {
 public:
  struct Failure {
    Offset previous_end = 0;
    Offset last_seen = 0;
  };

  void remember(std::string_view text, std::span<const Offset> starts, Failure failure) {
    starts_.clear();
    for (const Offset start : starts) starts_.push_back(text.data() + start);
    previous_end_ = text.data() + failure.previous_end;
    last_seen_ = text.data() + failure.last_seen;
  }

  [[nodiscard]] std::optional<Failure> find(std::string_view text, Offset start) const {
    if (!std::binary_search(starts_.begin(), starts_.end(), text.data() + start)) return {};
    return Failure{static_cast<Offset>(previous_end_ - text.data()),
                   static_cast<Offset>(last_seen_ - text.data())};
  }

 private:
  std::vector<const char*> starts_;
  const char* previous_end_ = nullptr;
  const char* last_seen_ = nullptr;
};

}  // namespace camlet::syntax
