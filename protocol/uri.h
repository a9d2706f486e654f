#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace camlet::protocol {

// The absolute path that a `file:` URI names, spelled one way whatever the URI's
// escapes, dots and drive letter. A share of Windows is `/UNC/host/share`. Empty for other schemes,
// and for a URI with no path.
[[nodiscard]] std::optional<std::string> path_of_uri(std::string_view uri);
[[nodiscard]] std::string uri_of_path(std::string_view path);

// Without `.`, `..`, doubled slashes or a final slash. It does not look at the disk.
[[nodiscard]] std::string normal_path(std::string_view path);

// A `%` that starts no escape stays as it is, and so does `+`.
[[nodiscard]] std::string percent_decoded(std::string_view text);
// Escapes all but the unreserved characters of RFC 3986 and those in `kept`.
[[nodiscard]] std::string percent_encoded(std::string_view text, std::string_view kept);

}  // namespace camlet::protocol
