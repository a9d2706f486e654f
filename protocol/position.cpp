#include "protocol/position.h"

#include "protocol/error.h"
#include "protocol/json.h"

namespace camlet::protocol {

std::string_view name_of(PositionEncoding encoding) {
  if (encoding == PositionEncoding::Utf8) return "utf-8";
  return encoding == PositionEncoding::Utf16 ? "utf-16" : "utf-32";
}

Position read_position(const Json& value) {
  if (!value.is_object()) throw RpcError(ErrorCode::InvalidParams, "A position is missing.");
  return {required_count(value, "line"), required_count(value, "character")};
}

Range read_range(const Json& value) {
  if (!value.is_object()) throw RpcError(ErrorCode::InvalidParams, "A range is missing.");
  return {read_position(member(value, "start")), read_position(member(value, "end"))};
}

void to_json(Json& out, Position position) {
  out["line"] = position.line;
  out["character"] = position.character;
}

void to_json(Json& out, Range range) {
  out["start"] = range.start;
  out["end"] = range.end;
}

}  // namespace camlet::protocol
