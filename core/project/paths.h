#pragma once

// Paths as text. A folder has no final `/`, except the root; nothing here looks at the disk.
// On Windows too an absolute path starts with `/`: `/c:/work`, or `/UNC/host/share`.

#include <string>
#include <string_view>
#include <vector>

namespace camlet {

// `List` for `src/list.ml`.
[[nodiscard]] std::string module_of_path(std::string_view path);

namespace project {

// Empty for the root, and for a path with no `/`.
[[nodiscard]] std::string folder_of(std::string_view path);
[[nodiscard]] std::string_view last_name(std::string_view path);
// From the first dot of the last name on: `.cppo.ml` for `a.cppo.ml`.
[[nodiscard]] std::string_view extension_of(std::string_view path);
// `path` as seen from `folder`, with no `.` or `..`.
[[nodiscard]] std::string joined(std::string_view folder, std::string_view path);
// Whether `path` is `folder` or lies below it. Every path is within the empty one.
[[nodiscard]] bool is_within(std::string_view path, std::string_view folder);

// `/c:/work` for `C:\work`, and `/UNC/host/share` for `\\host\share`. Any other path is kept.
[[nodiscard]] std::string portable_path(std::string_view path);
// The reverse, as far as users need it: `c:/work`, `//host/share`.
[[nodiscard]] std::string shown_path(std::string_view path);
// The portable paths in a list such as OCAMLPATH, which on Windows has `;` in place of `:`.
[[nodiscard]] std::vector<std::string> path_list(std::string_view list);

// The runs of `text` between any of the `separators`.
[[nodiscard]] std::vector<std::string> words_of(std::string_view text,
                                                std::string_view separators = " \t\r\n,");

}  // namespace project
}  // namespace camlet
