#pragma once

#include <cstdint>
#include <nlohmann/json_fwd.hpp>
#include <string_view>

namespace camlet::protocol {

enum class PositionEncoding : std::uint8_t { Utf8, Utf16, Utf32 };

// Both from zero.
struct Position {
  std::uint32_t line = 0;
  std::uint32_t character = 0;
};

struct Range {
  Position start;
  Position end;
};

[[nodiscard]] std::string_view name_of(PositionEncoding encoding);

// These throw an InvalidParams error.
[[nodiscard]] Position read_position(const nlohmann::json& value);
[[nodiscard]] Range read_range(const nlohmann::json& value);

void to_json(nlohmann::json& out, Position position);
void to_json(nlohmann::json& out, Range range);

}  // namespace camlet::protocol
