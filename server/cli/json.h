#pragma once

#include <nlohmann/json.hpp>

#include "server/cli/source.h"

namespace camlet::cli {

using Json = nlohmann::ordered_json;

// On one line. Bytes that are not UTF-8, as a path may have, become U+FFFD.
[[nodiscard]] inline std::string to_line(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

[[nodiscard]] inline Json range_json(const Source& source, TextRange range) {
  const auto place_json = [&](Offset offset) {
    const Place place = source.place_of(offset);
    return Json{{"line", place.line}, {"column", place.column}, {"offset", place.offset}};
  };
  return {{"start", place_json(range.start)}, {"end", place_json(range.end)}};
}

}  // namespace camlet::cli
