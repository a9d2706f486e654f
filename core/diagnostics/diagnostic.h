#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "core/base/ids.h"
#include "core/diagnostics/code.h"
#include "core/text/range.h"

namespace camlet {

// A range that moves with its item.
struct ItemRange {
  ItemRange() = default;
  ItemRange(TextRange relative, ItemKey in = ItemKey::None) : range(relative), item(in) {}

  TextRange range;
  ItemKey item = ItemKey::None;  // None: the item that holds the diagnostic.
  bool operator==(const ItemRange&) const = default;
};

// A change to another file: a dune file or an `.mli`.
struct FileEdit {
  std::string path;
  Offset offset = 0;
  std::string text;
  Offset length = 0;  // Of what it replaces.
  bool operator==(const FileEdit&) const = default;
};

// Messages are plain sentences with code in `backticks`. They never hold a line number, since they
// outlive edits above them.
template <class Place>
struct BasicDiagnostic {
  struct Related {
    Place range;
    std::string message;
    bool operator==(const Related&) const = default;
  };
  struct Edit {
    Place range;
    std::string text;
    bool operator==(const Edit&) const = default;
  };
  struct Fix {
    std::string title;  // Imperative: "Add `rec`".
    std::vector<Edit> edits;
    bool preferred = false;  // Very likely what was meant, so an editor may apply it unasked.
    std::optional<FileEdit> elsewhere;  // Then `edits` is empty.
    bool operator==(const Fix&) const = default;
  };

  Code code = Code::SyntaxError;
  Place range;
  std::string message;  // Makes sense alone. May have several lines.
  std::vector<Related> related;
  std::vector<Place> suspects;  // The next most likely places of a type error, best first.
  std::vector<Fix> fixes;
  bool fatal = false;     // An error whatever its code, as `unsupported` is in `.lam`.
  bool in_doubt = false;  // The suspects are likely enough to be worth a person's time.

  [[nodiscard]] Severity severity() const { return fatal ? Severity::Error : info(code).severity; }
  [[nodiscard]] bool is_error() const { return severity() == Severity::Error; }
  bool operator==(const BasicDiagnostic&) const = default;

  // The suspects to name to a person: none unless the place is in doubt, and none that starts where
  // the error does or is a related place already.
  [[nodiscard]] std::vector<Place> suspects_to_show() const {
    std::vector<Place> shown;
    for (const Place& suspect : suspects) {
      const auto is_there = [&](const Related& other) { return other.range == suspect; };
      if (in_doubt && suspect.start != range.start &&
          std::none_of(related.begin(), related.end(), is_there)) {
        shown.push_back(suspect);
      }
    }
    return shown;
  }
};

using ItemDiagnostic = BasicDiagnostic<ItemRange>;  // As items store it.
using Diagnostic = BasicDiagnostic<TextRange>;      // With offsets from the start of the file.

// The diagnostic with `place` applied to each of its ranges.
template <class ToFile>
[[nodiscard]] Diagnostic placed_in_file(const ItemDiagnostic& relative, ToFile place) {
  Diagnostic result{.code = relative.code,
                    .range = place(relative.range),
                    .message = relative.message,
                    .fatal = relative.fatal,
                    .in_doubt = relative.in_doubt};
  for (const auto& related : relative.related) {
    result.related.push_back({place(related.range), related.message});
  }
  for (const ItemRange& suspect : relative.suspects) result.suspects.push_back(place(suspect));
  for (const auto& fix : relative.fixes) {
    result.fixes.push_back(
        {.title = fix.title, .preferred = fix.preferred, .elsewhere = fix.elsewhere});
    for (const auto& edit : fix.edits) {
      result.fixes.back().edits.push_back({place(edit.range), edit.text});
    }
  }
  return result;
}

}  // namespace camlet
