#include "protocol/diagnostic.h"

#include <array>
#include <charconv>

#include "protocol/json.h"

namespace camlet::protocol {
namespace {

void append_number(std::string& out, std::string_view before, std::uint32_t number) {
  std::array<char, 10> digits{};
  out += before;
  const char* const end = std::to_chars(digits.begin(), digits.end(), number).ptr;
  out.append(digits.data(), end - digits.data());
}

void append_text(std::string& out, std::string_view before, std::string_view text) {
  out += before;
  append_quoted(out, text);
}

void append_range_member(std::string& out, Range range) {
  append_number(out, R"("range":{"start":{"line":)", range.start.line);
  append_number(out, R"(,"character":)", range.start.character);
  append_number(out, R"(},"end":{"line":)", range.end.line);
  append_number(out, R"(,"character":)", range.end.character);
  out += "}}";
}

void append_related(std::string& out, const RelatedInformation& related) {
  out += R"({"location":{)";
  append_range_member(out, related.range);
  append_text(out, R"(,"uri":)", related.uri);
  append_text(out, R"(},"message":)", related.message);
  out += '}';
}

}  // namespace

void append_diagnostic(std::string& out, const Diagnostic& diagnostic) {
  out += '{';
  append_range_member(out, diagnostic.range);
  append_number(out, R"(,"severity":)", static_cast<std::uint32_t>(diagnostic.severity));
  if (!diagnostic.code.empty()) append_text(out, R"(,"code":)", diagnostic.code);
  append_text(out, R"(,"source":)", diagnostic.source);
  append_text(out, R"(,"message":)", diagnostic.message);
  if (diagnostic.unnecessary) {
    append_number(out, R"(,"tags":[)", static_cast<std::uint32_t>(DiagnosticTag::Unnecessary));
    out += ']';
  }
  for (const RelatedInformation& related : diagnostic.related) {
    out += &related == &diagnostic.related.front() ? R"(,"relatedInformation":[)" : ",";
    append_related(out, related);
  }
  out += diagnostic.related.empty() ? "}" : "]}";
}

}  // namespace camlet::protocol
