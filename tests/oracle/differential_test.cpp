// Random programs get the same verdict, types and match warnings as ocamlc gives them.
// CAMLET_ORACLE_CASES sets how many there are, and CAMLET_ORACLE_SEED the seed of the first.

#include <catch2/catch.hpp>
#include <cstdlib>

#include "tests/oracle/comparison.h"
#include "tests/oracle/generator.h"
#include "tests/support/fixture.h"

namespace camlet::oracle {
namespace {

std::uint32_t setting(const char* variable, std::uint32_t otherwise) {
  const char* value = std::getenv(variable);
  return value == nullptr ? otherwise : static_cast<std::uint32_t>(std::stoul(value));
}

std::uint32_t case_count() { return setting("CAMLET_ORACLE_CASES", 200); }

// Returns how many of the programs ocamlc accepts.
std::uint32_t compare_programs(decltype(generate_program)& generate, std::uint32_t count) {
  const std::vector<Topic> grammar =
      parse_grammar(contents_of(CAMLET_SOURCE_DIR "/tests/oracle/grammar.txt"));
  const Compiler compiler;
  const std::uint32_t first = setting("CAMLET_ORACLE_SEED", 1);
  std::uint32_t accepted = 0;
  for (std::uint32_t seed = first; seed < first + count; ++seed) {
    const std::string source = generate(grammar, seed);
    const CompilerAnswer answer = compiler.check(source);
    accepted += answer.accepted ? 1 : 0;
    testing::Analysed analysed(source);
    const std::string found = difference(analysed.document, answer, compiler);
    INFO("seed " << seed << ":\n" << source << ">>> " << found);
    CHECK(found.empty());
  }
  return accepted;
}

}  // namespace

TEST_CASE("random programs agree with ocamlc", "[programs]") {
  const std::uint32_t count = case_count();
  const std::uint32_t accepted = compare_programs(generate_program, count);
  // The comparison says little unless both verdicts are common.
  CHECK(accepted >= count / 2);
  CHECK(count - accepted >= count / 5);
}

TEST_CASE("random matches get ocamlc's warnings", "[matches]") {
  const std::uint32_t count = 1 + case_count() / 20;
  CHECK(compare_programs(generate_matches, count) == count);
}

}  // namespace camlet::oracle
