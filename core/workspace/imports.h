#pragma once

// What a module's name means outside the file: a sibling, a library's module, or something unknown.

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "core/project/paths.h"
#include "core/types/declaration.h"

namespace camlet {

class Document;
struct Wrapper;

struct Import {
  Path* module = nullptr;      // Null if there is none, or its source uses the importer in turn.
  Document* source = nullptr;  // If it is a file of the user's.
  std::shared_ptr<Wrapper> wrapper;
  DefId def;
  std::string doubt;  // Why it is unknown, if the user is to be told.
  bool operator==(const Import&) const = default;
};

[[nodiscard]] inline DefId def_of_file(FileId id) { return {.index = DefId::kFile | index_of(id)}; }

// Finds the module and brings it up to date. Modules of the standard library are not found here.
[[nodiscard]] Import import_module(Document& importer, Symbol name);
// The same for a file that is known; it may be null.
[[nodiscard]] Import import_from(Document* source);
// Whether the name is that of a module that is built with the importer, and that no `-open` hides.
[[nodiscard]] bool is_sibling(const Document& importer, Symbol name);
// The name under which `import_module` finds the file that `#use` names.
[[nodiscard]] Symbol name_of_used_file(SymbolTable& symbols, std::string_view path);

// Analyses the files that the document used last time, lowest first. Importing one would do that
// too, but cannot be interrupted. Returns false if this is.
bool analyse_known_imports(Document& document, const std::function<bool()>& interrupted);
// Asks again what each of the document's imports means, and marks the items that this affects.
void refresh_imports(Document& document);
void drop_unused_imports(Document& document);

// Requires the document to be analysed. The identity lasts while its exports stay the same.
[[nodiscard]] Path* module_of(Document& document);

// Matches an `.ml` with its `.mli`, if either's exports have changed.
void check_against_interface(Document& document);

}  // namespace camlet
