#include "server/lsp/log.h"

#include <spdlog/logger.h>
#include <spdlog/sinks/base_sink.h>

#include <algorithm>
#include <mutex>

#include "server/files/os.h"

namespace camlet::lsp {
namespace {

// spdlog's own sinks use the C library's files, which the WebAssembly build does not have.
class SystemSink : public spdlog::sinks::base_sink<std::mutex> {
 public:
  explicit SystemSink(std::string file) : file_(std::move(file)) {}

 private:
  void sink_it_(const spdlog::details::log_msg& message) override {
    spdlog::memory_buf_t formatted;
    formatter_->format(message, formatted);
    const std::string_view line(formatted.data(), formatted.size());
    std::ignore = file_.empty() ? os::write(os::Stream::Errors, line) : os::append(file_, line);
  }
  void flush_() override {}

  std::string file_;
};

std::unique_ptr<spdlog::logger> logger;

spdlog::level::level_enum spdlog_level(LogLevel level) {
  static_assert(static_cast<int>(LogLevel::Error) == spdlog::level::err);
  return static_cast<spdlog::level::level_enum>(level);
}

}  // namespace

void start_logging(const std::string& level, const std::string& file) {
  if (const std::error_code error = file.empty() ? std::error_code() : os::append(file, "")) {
    throw std::runtime_error("cannot write " + file + ": " + error.message());
  }
  logger = std::make_unique<spdlog::logger>("camlet", std::make_shared<SystemSink>(file));
  // Editors show standard error as failures, so by default only failures go there.
  const auto usual = file.empty() ? spdlog::level::err : spdlog::level::info;
  logger->set_level(level.empty() ? usual : spdlog::level::from_str(level));
}

bool is_logged(LogLevel level) { return logger && logger->should_log(spdlog_level(level)); }

void log(LogLevel level, std::string_view text) {
  if (!is_logged(level)) return;
  std::string line(text);
  const auto is_control = [](unsigned char byte) { return byte < 0x20 || byte == 0x7F; };
  std::replace_if(line.begin(), line.end(), is_control, ' ');
  logger->log(spdlog_level(level), spdlog::string_view_t(line));
}

}  // namespace camlet::lsp
