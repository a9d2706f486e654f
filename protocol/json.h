#pragma once

#include <cstdint>
#include <initializer_list>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

namespace camlet::protocol {

using Json = nlohmann::json;

// Null if `object` is no object or lacks the member. So `[]`, which is how Lua writes an empty
// table, reads as `{}`.
[[nodiscard]] const Json& member(const Json& object, std::string_view name);
[[nodiscard]] const Json& member(const Json& object, std::initializer_list<std::string_view> path);

// For what is optional: a value of another type counts as absent.
[[nodiscard]] bool flag_or(const Json& value, bool absent);
[[nodiscard]] std::string_view text_or(const Json& value, std::string_view absent = {});
[[nodiscard]] const Json::array_t& elements(const Json& value);
[[nodiscard]] bool lists(const Json& array, std::string_view text);

// For what is required: these throw an InvalidParams error that names the member.
[[nodiscard]] const std::string& required_text(const Json& object, std::string_view name);
[[nodiscard]] const Json::array_t& required_array(const Json& object, std::string_view name);
// A number too large for 32 bits becomes the largest that fits.
[[nodiscard]] std::uint32_t required_count(const Json& object, std::string_view name);

// A serialised value, always valid UTF-8. It lets an answer that must be quick skip the tree.
class JsonText {
 public:
  JsonText(const Json& value);
  // Requires valid JSON.
  [[nodiscard]] static JsonText verbatim(std::string text);

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  JsonText() = default;

  std::string text_;
};

// Appends `text` as a JSON string.
void append_quoted(std::string& out, std::string_view text);

}  // namespace camlet::protocol
