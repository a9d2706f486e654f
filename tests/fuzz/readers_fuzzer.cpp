// The same bytes as a dune file, a META, a dune-package, a lexer and a grammar.

#include <tuple>

#include "core/project/dune/sets.h"
#include "core/project/findlib/packages.h"
#include "core/project/generated/generated.h"
#include "tests/fuzz/requirements.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace camlet;
  using namespace camlet::project;
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  const SexpFile file = parse_sexps(text);
  if (file.problem) testing::require_sound(*file.problem, size);
  for (const Sexp& stanza : file.root.items) testing::require_inside(stanza.range, size);
  std::ignore = ordered_set(file.root.items, {"a", "b"});
  std::ignore = satisfies(file.root.items, "main.ml", true);

  testing::require(read_meta(text, "p", "/lib/p", "/lib/ocaml").front().name == "p");
  std::ignore = read_dune_package(text, "/lib/p");
  std::ignore = read_setting(text, "path");

  // A place in what is generated has to be a place in the source.
  for (const std::string& generated :
       {lexer_implementation(text),
        parser_interface(text, static_cast<ParserGenerator>(size % 4))}) {
    testing::require(std::ranges::count(generated, '\n') <= std::ranges::count(text, '\n'));
  }
  return 0;
}
