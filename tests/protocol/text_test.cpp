#include <catch2/catch.hpp>

#include "protocol/markdown.h"
#include "protocol/uri.h"

namespace camlet::protocol {
namespace {

TEST_CASE("every spelling of a file's URI gives one path") {
  const std::pair<const char*, const char*> cases[] = {
      {"file:///w/a%20%c3%a9+b.ml", "/w/a é+b.ml"},
      {"FILE://localhost/w/a%20%C3%A9%2Bb.ml", "/w/a é+b.ml"},
      {"file:/w/./x/..//a.ml", "/w/a.ml"},
      {"file:///c%3A/w/m.ml", "/c:/w/m.ml"},
      {"file:///C:/w/m.ml", "/c:/w/m.ml"},
      {"file:///w/100%.ml", "/w/100%.ml"},
      {"file:///w/", "/w"},
      {"file://", "none"},
      {"file://Host/w/a.ml", "/UNC/host/w/a.ml"},
      {"file:///w/a%00.ml", "none"},
      {"untitled:Untitled-1", "none"},
      {"", "none"},
  };
  for (const auto& [uri, path] : cases) CHECK(path_of_uri(uri).value_or("none") == path);
}

TEST_CASE("a path survives the trip through its URI") {
  CHECK(uri_of_path("/w/a é.ml") == "file:///w/a%20%C3%A9.ml");
  for (const char* path : {"/w/a#b?c.ml", "/w/%41+.ml", "/w/\xff.ml"}) {
    CHECK(path_of_uri(uri_of_path(path)).value() == path);
  }
}

TEST_CASE("prose stays text in Markdown") {
  const std::pair<const char*, const char*> cases[] = {
      {"Adds `a * b` to *all*.", "Adds `a * b` to \\*all\\*."},
      {"![x](y) <img> &lt;", R"(!\[x\](y) \<img\> \&lt;)"},
      {"`a\n\n<b>`", "\\`a\n\n\\<b\\>\\`"},
      {"`<b>``", R"(\`\<b\>\`\`)"},
      {"Title\n---\n    - item", "Title\n\\---\n- item"},
  };
  for (const auto& [text, markdown] : cases) CHECK(markdown_of_prose(text) == markdown);
}

TEST_CASE("code cannot close its own fence") {
  CHECK(markdown_of_code("int", "ocaml") == "```ocaml\nint\n```");
  CHECK(markdown_of_code("a\n```", "ocaml") == "````ocaml\na\n```\n````");
}

}  // namespace
}  // namespace camlet::protocol
