#include <catch2/catch.hpp>

#include "core/project/paths.h"

namespace camlet::project {
namespace {

TEST_CASE("an absolute path of Windows has one spelling inside, and no other path changes") {
  CHECK(portable_path(R"(C:\a b\c)") == "/c:/a b/c");
  CHECK(portable_path(R"(\\host\share)") == "/UNC/host/share");
  for (const char* path : {"/a", "//a", R"(a\b)", "c:d", ""}) {
    CHECK(portable_path(path) == path);
    CHECK(shown_path(path) == path);
  }
  CHECK(shown_path("/c:/a") == "c:/a");
  CHECK(shown_path("/UNC/host/share") == "//host/share");
  CHECK(joined(R"(C:\a\)", "../b") == "/c:/b");
  CHECK(joined("/c:/a", R"(D:\b\..\c)") == "/d:/c");
}

TEST_CASE("a list of folders is split as its system writes it") {
  using Paths = std::vector<std::string>;
  CHECK(path_list("/a:/b") == Paths{"/a", "/b"});
  CHECK(path_list(R"(C:\a)") == Paths{"/c:/a"});
  CHECK(path_list(R"(C:\a;D:/b)") == Paths{"/c:/a", "/d:/b"});
}

}  // namespace
}  // namespace camlet::project
