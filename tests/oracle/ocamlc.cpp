#include "tests/oracle/ocamlc.h"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace camlet::oracle {

Compiler::Compiler() {
  std::string name = std::filesystem::temp_directory_path() / "camlet-oracle-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot create " + name);
  folder_ = name;
  run("ocamlc -version | grep -q '^4\\.13\\.'");
}

Compiler::~Compiler() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

CompilerAnswer Compiler::check(std::string_view source, const std::string& extension) const {
  std::ofstream(folder_ / ("subject" + extension), std::ios::binary) << source;
  const bool accepted =
      succeeds("exec ocamlc -w -a+8+11 -alert -all -color never -error-style short -i subject" +
               extension + " >signature 2>messages");
  return {accepted, contents_of(folder_ / "signature"), contents_of(folder_ / "messages")};
}

void Compiler::provide(const std::string& file_name, std::string_view text) const {
  std::ofstream(folder_ / file_name) << text;
  run("ocamlc -w -a -c " + file_name);
}

std::filesystem::path Compiler::standard_library() const {
  run("ocamlc -where >where");
  const std::string line = contents_of(folder_ / "where");
  return line.substr(0, line.find('\n'));
}

bool Compiler::succeeds(const std::string& script) const {
  return std::system(("cd '" + folder_.string() + "' && " + script).c_str()) == 0;
}

void Compiler::run(const std::string& script) const {
  if (!succeeds(script)) {
    throw std::runtime_error("these tests need ocamlc 4.13, and this failed: " + script);
  }
}

std::string contents_of(const std::filesystem::path& file) {
  std::ifstream stream(file, std::ios::binary);
  if (!stream) throw std::runtime_error("cannot read " + file.string());
  std::ostringstream text;
  text << stream.rdbuf();
  return text.str();
}

}  // namespace camlet::oracle
