#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>

#include "core/text/text_buffer.h"
#include "core/workspace/item.h"

namespace camlet {

class Workspace;
struct DocumentState;

struct DiagnosticList {
  std::vector<Diagnostic> diagnostics;  // In source order.
  std::size_t omitted = 0;
};

// Whether it only says that Camlet leaves something unchecked.
[[nodiscard]] inline bool marks_unchecked_part(const Diagnostic& diagnostic) {
  return !diagnostic.is_error() &&
         (diagnostic.code == Code::Unsupported || diagnostic.code == Code::UnknownLibrary);
}

// One source file: open in an editor, read from disk because another uses it, or a module of the
// standard library. Beyond its text, everything here requires that Workspace::analyse has returned
// true since the last change, and is valid until the next.
class Document {
 public:
  enum class Origin : std::uint8_t { Open, Disk, Embedded };
  static constexpr std::size_t kNoLimit = static_cast<std::size_t>(-1);

  Document(Workspace& workspace, FileId id, std::string path, std::string_view text,
           Dialect dialect, Origin origin);
  ~Document();

  [[nodiscard]] Workspace& workspace() const { return workspace_; }
  [[nodiscard]] FileId id() const { return id_; }
  // As given to Workspace::open. In the standard library, a bare name such as `list.mli`.
  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] Dialect dialect() const { return dialect_; }
  [[nodiscard]] Origin origin() const { return origin_; }
  // Not the user's to edit: the standard library, an installed one, or what a build tool makes.
  [[nodiscard]] bool is_read_only() const;
  [[nodiscard]] const TextBuffer& buffer() const { return buffer_; }
  [[nodiscard]] std::string_view text() const { return buffer_.text(); }

  // In order; they tile the text.
  [[nodiscard]] std::span<const std::unique_ptr<Item>> items() const;
  // The position of the item that holds the byte; the last at the end. Requires an item.
  [[nodiscard]] std::size_t item_index_at(Offset offset) const;
  [[nodiscard]] std::size_t position_of(const Item& item) const;
  [[nodiscard]] Offset start_of(const Item& item) const;
  [[nodiscard]] ItemInput input_of(const Item& item) const;

  // The item's node types and resolved names, in time proportional to the item. Weak variables
  // appear as the whole file solves them.
  [[nodiscard]] std::unique_ptr<TypedItem> typed(const Item& item,
                                                 const InferOptions& options = {});
  // Answers as they are just before the item, or at the end of the file for null. For resolving a
  // name, or for calling `analyse_item` on a changed copy of the item.
  [[nodiscard]] std::unique_ptr<Environment> environment_before(const Item* item);
  // Visits the unshadowed names that start with `prefix` and are in scope before the item (null:
  // at the end): each block's in alphabetical order, then the outer ones, until `visit`
  // returns false. Modules that are not loaded yet are visited with a null path.
  void for_each_visible(const Item* item, Namespace space, std::string_view prefix,
                        const std::function<bool(const Entry&)>& visit);
  // The items that looked up this name, in order.
  [[nodiscard]] std::span<Item* const> users_of(Namespace space, Symbol name) const;

  // Within the limit, errors come before warnings.
  [[nodiscard]] DiagnosticList diagnostics(std::size_t limit = kNoLimit);
  // What the file exports, with weak variables solved.
  [[nodiscard]] std::vector<Entry> signature();
  // The same as `ocamlc -i` prints it.
  [[nodiscard]] std::string signature_text();
  // Of an `.ml` with an `.mli`: which declarations were matched with which.
  [[nodiscard]] std::span<const SignatureLink> interface_links() const;

  // For core/workspace alone.
  [[nodiscard]] DocumentState& state() const { return *state_; }

 private:
  friend class FileTable;
  friend class Workspace;

  Workspace& workspace_;
  FileId id_;
  std::string path_;
  Dialect dialect_;
  Origin origin_;
  TextBuffer buffer_;
  std::unique_ptr<DocumentState> state_;
};

}  // namespace camlet
