#pragma once

// Plays the editor against a server on the same thread, so that every test is deterministic.
// Places are written `LINE:COLUMN` or `LINE:COLUMN-LINE:COLUMN`, from zero.

#include <catch2/catch.hpp>

#include "tests/server/memory_host.h"

namespace camlet::testing {

using protocol::Json;
using Lines = std::vector<std::string>;

inline const char* const kMain = "file:///w/main.ml";

[[nodiscard]] Json range_json(std::string_view place);
[[nodiscard]] std::string place_of(const Json& range);
// `PLACE CODE` for each.
[[nodiscard]] Lines summaries(const Json& diagnostics);
// `PLACE NEW-TEXT` for each.
[[nodiscard]] Lines edit_summaries(const Json& edits);

[[nodiscard]] std::string notification_frame(std::string_view method, const Json& params = {});
[[nodiscard]] std::string request_frame(const Json& id, std::string_view method,
                                        const Json& params = {});
[[nodiscard]] Json open_params(std::string_view text, std::string_view uri = kMain,
                               std::string_view language = "camlet");
[[nodiscard]] Json change_params(int version, std::string_view place, std::string_view text,
                                 std::string_view uri = kMain);
// Fits every request about a place: it has a position, a range and the rest.
[[nodiscard]] Json place_params(std::string_view place, std::string_view uri = kMain);

class Editor : public MemoryHost {
 public:
  struct Uninitialized {};

  explicit Editor(Uninitialized /*unused*/) {}
  // Both are JSON; `more` holds further parameters of `initialize`.
  explicit Editor(std::string_view capabilities = "{}", std::string_view more = "{}");

  // Each lets the server catch up.
  void deliver(std::string_view bytes);
  void notify(std::string_view method, const Json& params = {});
  Json response(std::string_view method, const Json& params = {});
  // Fails the test if the answer is an error.
  Json result(std::string_view method, const Json& params);
  // Zero if the answer is no error.
  int error_code(std::string_view method, const Json& params = {});

  void open(std::string_view text, std::string_view uri = kMain,
            std::string_view language = "camlet");
  void change(std::string_view place, std::string_view text, std::string_view uri = kMain);
  void close(std::string_view uri = kMain);
  // The result of `textDocument/FEATURE`.
  Json ask(std::string_view feature, std::string_view place = "0:0", std::string_view uri = kMain);
  // Empty if there is no hover.
  std::string hover(std::string_view place, std::string_view uri = kMain);

  // The parameters of the calls of this method that the server has made.
  [[nodiscard]] std::vector<Json> calls(std::string_view method) const;
  [[nodiscard]] Json published(std::string_view uri = kMain) const;
  [[nodiscard]] Lines problems(std::string_view uri = kMain) const;

  Json offered;            // The server's capabilities.
  std::vector<Json> seen;  // All that it has sent since.

 private:
  int last_id_ = 100;
  int version_ = 0;
};

}  // namespace camlet::testing
