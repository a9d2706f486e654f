#include "server/cli/target.h"

#include <charconv>

#include "server/cli/exit_status.h"
#include "server/files/os.h"

namespace camlet::cli {
namespace {

// Removes `:NUMBER` from the end of the text.
std::optional<std::uint32_t> take_number_suffix(std::string_view& text) {
  const std::size_t colon = text.rfind(':');
  if (colon == std::string_view::npos) return std::nullopt;
  std::uint32_t number = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data() + colon + 1, end, number);
  if (error != std::errc() || stop != end) return std::nullopt;
  text = text.substr(0, colon);
  return number;
}

}  // namespace

Target::Target(const Options& options) : path_(options.text ? "" : options.paths.front()) {
  if (os::kind_of(path_) != os::Kind::Unreachable) return;
  std::string_view file = path_;
  const std::optional<std::uint32_t> column = take_number_suffix(file);
  if (!column) return;
  const std::optional<std::uint32_t> line = take_number_suffix(file);
  if (!line || *line == 0 || *column == 0) {
    throw Refusal(path_ + ": a position is FILE:LINE:COLUMN, and both count from 1");
  }
  path_ = os::spelled(std::string(file));
  place_ = Place{*line, *column};
}

std::optional<Offset> Target::offset_in(const Source& source) const {
  if (!place_) return std::nullopt;
  if (place_->line > source.buffer().line_count()) {
    throw Refusal(source.name() + " has no line " + std::to_string(place_->line));
  }
  return source.buffer().offset_of({place_->line - 1, place_->column - 1}, ColumnUnit::Utf32);
}

}  // namespace camlet::cli
