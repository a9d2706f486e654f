#pragma once

// The JavaScript that runs this module: wasm/module.ts has the other side.

#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace camlet::wasm {

struct Reply {
  std::string bytes;
  std::error_code error;
};

// Calls the host's method of this name.
Reply call(std::string_view method, std::string_view text = {}, std::string_view bytes = {});

// The parts of a reply, each of which ends with a zero byte.
[[nodiscard]] std::vector<std::string> parts_of(std::string_view reply);

}  // namespace camlet::wasm
