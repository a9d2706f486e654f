#pragma once

// Editors send what their buffers hold, which a strict JSON parser may reject. One pass before
// parsing mends that and enforces the limits.

#include <string>

namespace camlet::protocol {

// Replaces each byte that is not UTF-8 by U+001A and each lone surrogate by U+FFFD, so that columns
// stay the same in every position encoding. Returns the limit that the text breaks, as a sentence,
// or nothing. What is nested too deeply becomes `null`, which keeps the message's id readable; a
// text with too many values is emptied.
[[nodiscard]] std::string screen_json(std::string& text);

}  // namespace camlet::protocol
