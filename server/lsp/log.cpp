#include "server/lsp/log.h"

#include <spdlog/logger.h>
#include <spdlog/sinks/basic_file_sink.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>

#include <algorithm>

namespace camlet::lsp {
namespace {

std::unique_ptr<spdlog::logger> logger;

spdlog::level::level_enum spdlog_level(LogLevel level) {
  static_assert(static_cast<int>(LogLevel::Error) == spdlog::level::err);
  return static_cast<spdlog::level::level_enum>(level);
}

}  // namespace

void start_logging(const std::string& level, const std::string& file) {
  spdlog::sink_ptr sink;
  if (file.empty()) {
    sink = std::make_shared<spdlog::sinks::stderr_sink_mt>();
  } else {
    sink = std::make_shared<spdlog::sinks::basic_file_sink_mt>(file);
  }
  logger = std::make_unique<spdlog::logger>("camlet", std::move(sink));
  // Editors show standard error as failures, so by default only failures go there.
  const auto usual = file.empty() ? spdlog::level::err : spdlog::level::info;
  logger->set_level(level.empty() ? usual : spdlog::level::from_str(level));
  logger->flush_on(spdlog::level::trace);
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
