#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace camlet::lsp {

enum class LogLevel : std::uint8_t { Trace, Debug, Info, Warning, Error };

// Nothing is logged until this is called, which must be before any other thread starts. Without a
// file the log is standard error. Throws if the file cannot be opened.
void start_logging(const std::string& level, const std::string& file);

[[nodiscard]] bool is_logged(LogLevel level);
// Control characters are shown as spaces, since the text may come from the client.
void log(LogLevel level, std::string_view text);

}  // namespace camlet::lsp
