#pragma once

// Markdown that shows text as it was written: nothing in it becomes a link, an image or HTML.

#include <string>
#include <string_view>

namespace camlet::protocol {

// Of plain text. Code between `backticks` on one line stays code.
[[nodiscard]] std::string markdown_of_prose(std::string_view text);

// A fenced block that no text can close early.
[[nodiscard]] std::string markdown_of_code(std::string_view code, std::string_view language);

}  // namespace camlet::protocol
