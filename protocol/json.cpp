#include "protocol/json.h"

#include <algorithm>
#include <limits>

#include "protocol/error.h"

namespace camlet::protocol {
namespace {

[[noreturn]] void reject_member(std::string_view name, std::string_view wanted) {
  throw RpcError(ErrorCode::InvalidParams,
                 std::string("`").append(name).append("` must be ").append(wanted) + ".");
}

}  // namespace

const Json& member(const Json& object, std::string_view name) {
  static const Json kAbsent;
  const auto found = object.find(name);
  return found == object.end() ? kAbsent : *found;
}

const Json& member(const Json& object, std::initializer_list<std::string_view> path) {
  const Json* value = &object;
  for (const std::string_view name : path) value = &member(*value, name);
  return *value;
}

bool flag_or(const Json& value, bool absent) {
  return value.is_boolean() ? value.get<bool>() : absent;
}

std::string_view text_or(const Json& value, std::string_view absent) {
  return value.is_string() ? value.get_ref<const std::string&>() : absent;
}

const Json::array_t& elements(const Json& value) {
  static const Json::array_t kNone;
  return value.is_array() ? value.get_ref<const Json::array_t&>() : kNone;
}

bool lists(const Json& array, std::string_view text) {
  const Json::array_t& all = elements(array);
  return std::any_of(all.begin(), all.end(), [&](const Json& one) { return text_or(one) == text; });
}

const std::string& required_text(const Json& object, std::string_view name) {
  const Json& value = member(object, name);
  if (!value.is_string()) reject_member(name, "a string");
  return value.get_ref<const std::string&>();
}

const Json::array_t& required_array(const Json& object, std::string_view name) {
  const Json& value = member(object, name);
  if (!value.is_array()) reject_member(name, "an array");
  return elements(value);
}

std::uint32_t required_count(const Json& object, std::string_view name) {
  const Json& value = member(object, name);
  if (!value.is_number() || value.get<double>() < 0) reject_member(name, "a number from 0 up");
  constexpr double kLargest = std::numeric_limits<std::uint32_t>::max();
  return static_cast<std::uint32_t>(std::min(value.get<double>(), kLargest));
}

JsonText::JsonText(const Json& value)
    : text_(value.dump(-1, ' ', false, Json::error_handler_t::replace)) {}

JsonText JsonText::verbatim(std::string text) {
  JsonText value;
  value.text_ = std::move(text);
  return value;
}

void append_quoted(std::string& out, std::string_view text) {
  unsigned char special = 0;  // No early exit, so that the loop is vectorised.
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    special |= static_cast<unsigned char>(byte < 0x20 || byte >= 0x80);
    special |= static_cast<unsigned char>(byte == '"');
    special |= static_cast<unsigned char>(byte == '\\');
  }
  if (special != 0) {
    out += JsonText(Json(text)).text();
    return;
  }
  out += '"';
  out += text;
  out += '"';
}

}  // namespace camlet::protocol
