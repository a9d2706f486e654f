#pragma once

#include <sys/types.h>

#include <deque>
#include <filesystem>

#include "tests/server/editor.h"

namespace camlet::testing {

// The real binary as a child process, with a folder of its own for its cache and standard error.
class ServerProcess {
 public:
  enum class Channel : std::uint8_t { Pipes, Socket, Files };

  // With files, `input` is all that it will get.
  explicit ServerProcess(const Lines& arguments = {}, Channel channel = Channel::Pipes,
                         std::string_view input = {});
  ~ServerProcess();

  void write(std::string_view bytes) const;
  // Skips to the answer with this id.
  Json answer(const Json& id);
  void close_input();
  void close_output();
  // Waits for the end. 128 and the signal's number if one killed it.
  int exit_status();

  [[nodiscard]] pid_t id() const { return id_; }
  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
  [[nodiscard]] std::string standard_error() const;

  Lines methods;  // Of the server's own calls, as far as `answer` has read.

 private:
  void spawn(const Lines& arguments, int input, int output);
  Json next_message();

  std::filesystem::path folder_;
  pid_t id_ = 0;
  int input_ = -1;
  int output_ = -1;
  std::deque<protocol::Frame> frames_;
  protocol::FrameReader reader_{
      [this](protocol::Frame frame) { frames_.push_back(std::move(frame)); }};
};

[[nodiscard]] std::string contents_of(const std::filesystem::path& path);

}  // namespace camlet::testing
