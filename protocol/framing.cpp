#include "protocol/framing.h"

#include <utility>

#include "protocol/ascii.h"
#include "protocol/limits.h"

namespace camlet::protocol {
namespace {

constexpr std::string_view kLengthHeader = "content-length:";
// Only the end of a longer line is kept: it may hold the header of the next message.
constexpr std::size_t kKeptLineBytes = 1024;

std::string_view trimmed(std::string_view text, std::string_view blanks = " \t\r") {
  const std::size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) + 1 - first);
}

bool names_another_charset(std::string_view header) {
  constexpr std::string_view kCharset = "charset=";
  const std::size_t at = header.find(kCharset);
  if (!header.starts_with("content-type:") || at == std::string_view::npos) return false;
  const std::string_view rest = header.substr(at + kCharset.size());
  const std::string_view charset = trimmed(rest.substr(0, rest.find(';')), " \t\"");
  return charset != "utf-8" && charset != "utf8";
}

}  // namespace

void FrameReader::feed(std::string_view bytes) {
  while (!bytes.empty()) {
    if (state_ != State::Body) take_line(bytes);
    if (state_ == State::Body) take_body(bytes);
  }
}

void FrameReader::take_line(std::string_view& bytes) {
  const std::size_t end = bytes.find('\n');
  line_.append(bytes.substr(0, end));
  if (line_.size() > kKeptLineBytes) line_.erase(0, line_.size() - kKeptLineBytes);
  if (end == std::string_view::npos) {
    bytes = {};
    return;
  }
  bytes.remove_prefix(end + 1);
  const std::string line = lowercase(trimmed(line_));
  line_.clear();
  if (line.empty()) {
    end_headers();
  } else {
    read_header(line);
  }
}

void FrameReader::take_body(std::string_view& bytes) {
  const std::string_view part = bytes.substr(0, *length_ - frame_.body.size());
  frame_.body.append(part);
  bytes.remove_prefix(part.size());
  if (frame_.body.size() < *length_) return;
  state_ = State::Between;
  length_.reset();
  deliver_(std::exchange(frame_, {}));
}

void FrameReader::read_header(std::string_view line) {
  if (state_ == State::Between) state_ = State::Headers;
  // Not always at the start: the rest of a body that was longer than announced may come first.
  const std::size_t at = line.rfind(kLengthHeader);
  if (at != std::string_view::npos && (at == 0 || line[at - 1] != '-')) {
    read_length(trimmed(line.substr(at + kLengthHeader.size())));
  } else if (state_ == State::Headers && names_another_charset(line)) {
    frame_.refusal = "The only supported charset is utf-8.";
  }
}

void FrameReader::read_length(std::string_view value) {
  std::size_t length = 0;
  const char* const end = value.data() + value.size();
  const auto [stop, failure] = std::from_chars(value.data(), end, length);
  if (value.empty() || stop != end) {
    if (state_ != State::Skipping) refuse("Content-Length is not a number.");
  } else if (failure != std::errc() || length > kMaxMessageBytes) {
    refuse("The message is larger than the limit of " + std::to_string(kMaxMessageBytes >> 20) +
               " MiB.",
           /*too_large=*/true);
  } else {
    state_ = State::Headers;
    length_ = length;
  }
}

void FrameReader::end_headers() {
  if (state_ != State::Headers) return;
  if (length_) {
    state_ = State::Body;
  } else {
    refuse("The message has no Content-Length header.");
  }
}

void FrameReader::refuse(std::string reason, bool too_large) {
  state_ = State::Skipping;
  length_.reset();
  frame_ = {};
  deliver_({.refusal = std::move(reason), .too_large = too_large});
}

std::string frame_header(std::size_t body_bytes) {
  return "Content-Length: " + std::to_string(body_bytes) + "\r\n\r\n";
}

}  // namespace camlet::protocol
