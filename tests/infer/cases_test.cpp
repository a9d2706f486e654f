// Each file in cases/ holds one-line programs, each followed by `  => ` and its signature or first
// error. Verdicts are those of `ocamlc -i` 4.13, and so are the types, up to abbreviations.

#include <catch2/catch.hpp>
#include <fstream>

#include "tests/support/fixture.h"

namespace camlet::testing {

TEST_CASE("programs have the types and verdicts that OCaml gives them") {
  const std::string topic =
      GENERATE("core", "generalisation", "types", "labels", "modules", "corners");
  std::ifstream file(CAMLET_SOURCE_DIR "/tests/infer/cases/" + topic + ".txt");
  REQUIRE(file.good());
  for (std::string program, answer; std::getline(file, program) && std::getline(file, answer);) {
    INFO(program);
    CHECK("  => " + signature_of(program) == answer);
  }
}

}  // namespace camlet::testing
