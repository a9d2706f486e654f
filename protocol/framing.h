#pragma once

// The base protocol: headers, an empty line, then as many bytes as Content-Length says.

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace camlet::protocol {

struct Frame {
  std::string body;
  std::string refusal;  // Why the headers are unacceptable; empty if they are fine.
  bool too_large = false;
};

// Cuts a stream into frames. After a missing, malformed or excessive length it gives one refusal
// and skips to the next Content-Length line, which cannot occur inside valid JSON.
class FrameReader {
 public:
  explicit FrameReader(std::function<void(Frame)> deliver) : deliver_(std::move(deliver)) {}

  void feed(std::string_view bytes);

 private:
  enum class State : unsigned char { Between, Headers, Body, Skipping };

  void take_line(std::string_view& bytes);
  void take_body(std::string_view& bytes);
  void read_header(std::string_view line);
  void read_length(std::string_view value);
  void end_headers();
  void refuse(std::string reason, bool too_large = false);

  std::function<void(Frame)> deliver_;
  State state_ = State::Between;
  std::string line_;
  std::optional<std::size_t> length_;
  Frame frame_;
};

// The header that goes before a body of this size.
[[nodiscard]] std::string frame_header(std::size_t body_bytes);

}  // namespace camlet::protocol
