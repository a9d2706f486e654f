#pragma once

// Asks the installed OCaml compiler, 4.13, what it makes of some files.

#include <filesystem>
#include <string>
#include <string_view>

namespace camlet::oracle {

struct CompilerAnswer {
  bool accepted = false;
  std::string signature;  // What `ocamlc -i` printed.
  std::string messages;   // Errors, and warnings 8 and 11.
};

// A temporary folder in which ocamlc runs.
class Compiler {
 public:
  Compiler();
  Compiler(const Compiler&) = delete;
  Compiler& operator=(const Compiler&) = delete;
  ~Compiler();

  [[nodiscard]] CompilerAnswer check(std::string_view source,
                                     const std::string& extension = ".ml") const;
  // Compiles an interface, which later sources then see in place of the standard one.
  void provide(const std::string& file_name, std::string_view text) const;
  [[nodiscard]] std::filesystem::path standard_library() const;

 private:
  [[nodiscard]] bool succeeds(const std::string& script) const;
  void run(const std::string& script) const;

  std::filesystem::path folder_;
};

[[nodiscard]] std::string contents_of(const std::filesystem::path& file);

}  // namespace camlet::oracle
