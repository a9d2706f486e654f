#include "protocol/json_screen.h"

#include <utf8/core.h>

#include "protocol/ascii.h"
#include "protocol/limits.h"

namespace camlet::protocol {
namespace {

constexpr std::size_t kUnicodeEscapeBytes = 6;  // \uXXXX

class Screen {
 public:
  explicit Screen(std::string& text) : text_(text) {}

  std::string run() {
    while (at_ < text_.size() && values_ <= kMaxJsonValues) step();
    if (values_ > kMaxJsonValues) {
      text_.clear();
      return "The message holds more than " + std::to_string(kMaxJsonValues) + " JSON values.";
    }
    if (copied_ > 0) text_ = std::move(mended_.append(text_, copied_));
    if (!too_deep_) return {};
    return "The JSON is nested more than " + std::to_string(kMaxJsonDepth) + " deep.";
  }

 private:
  void step() {
    switch (text_[at_++]) {
      case '"': read_string(); break;
      case ',': ++values_; break;
      case '[':
      case '{': open(); break;
      case ']':
      case '}': close(); break;
      default: break;
    }
  }

  void open() {
    ++values_;
    if (++depth_ != kMaxJsonDepth + 1) return;
    too_deep_ = true;
    deep_start_ = at_ - 1;
  }

  void close() {
    if (depth_ == kMaxJsonDepth + 1) replace(deep_start_, "null");
    if (depth_ > 0) --depth_;
  }

  void read_string() {
    while (at_ < text_.size()) {
      const char byte = text_[at_];
      if (byte == '\\') {
        read_escape();
      } else if (static_cast<unsigned char>(byte) >= 0x80) {
        read_multibyte();
      } else {
        ++at_;
        if (byte == '"') return;
      }
    }
  }

  void read_escape() {
    const std::size_t start = at_;
    if (is_surrogate(start, 0xD800) && is_surrogate(start + kUnicodeEscapeBytes, 0xDC00)) {
      at_ += 2 * kUnicodeEscapeBytes;
    } else if (is_surrogate(start, 0xD800) || is_surrogate(start, 0xDC00)) {
      at_ += kUnicodeEscapeBytes;
      mend(start, "\\ufffd");
    } else {
      at_ += 2;
    }
  }

  void read_multibyte() {
    const char* const first = text_.data() + at_;
    for (std::size_t length = 2; length <= 4 && at_ + length <= text_.size(); ++length) {
      if (utf8::is_valid(first, first + length)) {
        at_ += length;
        return;
      }
    }
    mend(at_++, "\\u001a");
  }

  // `half` is the first code unit of the high or the low surrogates.
  [[nodiscard]] bool is_surrogate(std::size_t at, unsigned half) const {
    if (at + 1 >= text_.size() || text_[at] != '\\' || text_[at + 1] != 'u') return false;
    return (hex_at(text_, at + 2, 4).value_or(0) & 0xFC00U) == half;
  }

  void mend(std::size_t start, std::string_view with) {
    if (depth_ <= kMaxJsonDepth) replace(start, with);
  }

  // Replaces the text from `start` up to the cursor.
  void replace(std::size_t start, std::string_view with) {
    mended_.append(text_, copied_, start - copied_).append(with);
    copied_ = at_;
  }

  std::string& text_;
  std::string mended_;  // Stands for the first `copied_` bytes of the text.
  std::size_t copied_ = 0;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  std::size_t deep_start_ = 0;
  std::size_t values_ = 0;
  bool too_deep_ = false;
};

}  // namespace

std::string screen_json(std::string& text) { return Screen(text).run(); }

}  // namespace camlet::protocol
