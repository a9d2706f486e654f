#include <array>
#include <cstdlib>
#include <random>
#include <set>

#include "tests/workspace/editing.h"

namespace camlet::testing {
namespace {

using FileTexts = std::map<std::string, std::string>;

// A dune project in `/w`, with libraries installed in `/site`.
class ProjectFiles : public MemoryFiles {
 public:
  explicit ProjectFiles(FileTexts texts) {
    files = std::move(texts);
    files.try_emplace("/w/dune-project", "(lang dune 3.0)");
    workspace.set_library_settings({{"/site"}, false});
  }

  std::optional<std::string> read(const std::string& path) override {
    ++questions;
    std::optional<std::string> text = MemoryFiles::read(path);
    if (text) were_read.insert(path);
    return text;
  }
  std::vector<std::string> list(const std::string& folder) override {
    ++questions;
    return MemoryFiles::list(folder);
  }

  Document& open(const std::string& path) {
    Document& document = workspace.open(path, files.at(path), Dialect::Ml);
    workspace.analyse(document);
    return document;
  }
  void save(const std::string& path, const std::string& text) {
    files[path] = text;
    workspace.file_changed(path);
  }

  std::size_t questions = 0;
  std::set<std::string> were_read;
  Workspace workspace{this};
};

const FileTexts kCalculator = {
    {"/w/lib/dune", "(library (name calc))"},
    {"/w/lib/eval.ml", "let run n = n + 1"},
    {"/w/lib/unused.ml", "let n = 1"},
    {"/w/bin/dune", "(executable (name main) (libraries calc big))"},
    {"/w/bin/main.ml", "open Calc\nlet n = Eval.run Big.Used.n\nlet m = 1"},
    {"/site/big/META", ""},
    {"/site/big/big.ml", "module Used = Used module Spare = Spare"},
    {"/site/big/used.mli", "val n : int"},
    {"/site/big/spare.mli", "val n : int"}};

TEST_CASE("only the modules that are looked into are read") {
  ProjectFiles project(kCalculator);
  CHECK(codes_of(project.open("/w/bin/main.ml")).empty());
  CHECK(project.were_read.contains("/site/big/used.mli"));
  CHECK_FALSE(project.were_read.contains("/site/big/spare.mli"));
  CHECK_FALSE(project.were_read.contains("/w/lib/unused.ml"));
}

TEST_CASE("a keystroke reads nothing, and stops at a library whose exports stay the same") {
  ProjectFiles project(kCalculator);
  Document& main = project.open("/w/bin/main.ml");
  Document& eval = project.open("/w/lib/eval.ml");
  project.questions = 0;
  replace(eval, "+ 1", "+ 2");
  CHECK(work_to_analyse(main) == "1/1/0");
  replace(eval, "n + 2", "n +. 2.");
  CHECK(codes_after_analysis(main) == "type-mismatch");
  CHECK(project.questions == 0);
}

TEST_CASE("a file depends on the members that it uses") {
  const std::string user = GENERATE("/w/lib/user.ml", "/w/bin/user.ml");
  const std::string start =
      user.starts_with("/w/bin") ? GENERATE("open Calc", "module Base = Calc.Base") : "";
  ProjectFiles project(
      {{"/w/lib/dune", "(library (name calc))"},
       {"/w/bin/dune", "(executable (name user) (libraries calc))"},
       {"/w/lib/base.ml", "type t = T let a = T let b = 1 module N = struct let c = 'c' end"},
       {user, start + "\nlet x : Base.t = Base.a let y = Base.b let z = Base.N.c let w = x"}});
  Document& base = project.open("/w/lib/base.ml");
  Document& document = project.open(user);
  // The `open` or the alias takes the whole module.
  const int whole = start.empty() ? 0 : 1;
  const auto inferred_after = [&](std::string_view from, std::string_view to) {
    replace(base, from, to);
    project.workspace.analyse(base);
    return std::stoi(work_to_analyse(document).substr(2)) - whole;
  };
  CHECK(inferred_after("b = 1", "b = 1.5") == 1);
  CHECK(inferred_after("'c'", "()") == 1);
  CHECK(inferred_after("let b", "let fresh = 0 let b") == 0);
  CHECK(inferred_after("= T let a", "= T | U let a") == 4);
  CHECK(codes_of(document).empty());
}

TEST_CASE("checking a project file by file infers each item once") {
  ProjectFiles project(kCalculator);
  const auto check_all = [&] {
    for (const char* path : {"/w/lib/eval.ml", "/w/bin/main.ml", "/w/lib/unused.ml"}) {
      project.workspace.close(project.open(path));
    }
    return project.workspace.counts().items_inferred;
  };
  CHECK(check_all() == 8);
  CHECK(check_all() == 8);
  CHECK_FALSE(project.workspace.refresh_disk());
}

TEST_CASE("changes to dune files, to the set of files and to the installation take effect") {
  ProjectFiles project(kCalculator);
  Document& main = project.open("/w/bin/main.ml");
  project.save("/w/lib/dune", "(library (name calc) (modules unused))");
  CHECK(codes_after_analysis(main) == "unbound-module");
  project.save("/w/lib/dune", "(library (name calc))");
  CHECK(codes_after_analysis(main).empty());

  replace(main, "m = 1", "m = Fresh.n");
  CHECK(codes_after_analysis(main) == "unbound-module");
  Document& unsaved = project.workspace.open("/w/lib/fresh.ml", "let n = 1", Dialect::Ml);
  CHECK(codes_after_analysis(main).empty());
  project.workspace.close(unsaved);
  CHECK(codes_after_analysis(main) == "unbound-module");
  project.save("/w/lib/fresh.ml", "let n = 1");
  CHECK(codes_after_analysis(main).empty());

  project.files["/site/big/used.mli"] = "val n : bool";
  project.files["/site/big/META"] = "version = \"2\"";
  CHECK(project.workspace.refresh_disk());
  CHECK(codes_after_analysis(main) == "type-mismatch");
}

TEST_CASE("a fork sees the project, and leaves the original as it is") {
  ProjectFiles project(kCalculator);
  Document& main = project.open("/w/bin/main.ml");
  const std::unique_ptr<Workspace> fork = project.workspace.fork();
  fork->open("/w/lib/eval.ml", "let run n = not n", Dialect::Ml);
  CHECK(codes_after_analysis(*fork->load("/w/bin/main.ml")) == "type-mismatch");
  CHECK(codes_after_analysis(main).empty());
}

std::string report_of(Document& document) {
  document.workspace().analyse(document);
  std::string report = document.signature_text();
  for (const Diagnostic& each : document.diagnostics().diagnostics) {
    report += std::to_string(each.range.start) + " " + each.message + "\n";
  }
  return report;
}

TEST_CASE("after random changes, a project answers as a fresh one") {
  const std::vector<std::string> sources = {"/w/lib/a.ml", "/w/lib/b.ml", "/w/lib/sub/c.ml",
                                            "/w/bin/main.ml"};
  const std::vector<std::string> lines = {"",
                                          "",
                                          "open Calc",
                                          "open Absent",
                                          "include Absent",
                                          "let v = 1",
                                          "let v = true",
                                          "type t = T",
                                          "let w = A.v + 1",
                                          "let w = B.v",
                                          "let w = Sub.C.v",
                                          "let w = Calc.A.v",
                                          "let w = v + 1",
                                          "let x = A.T",
                                          "let y : A.t = B.x",
                                          "module M = Calc",
                                          "let z = Calc.B.M.A.v",
                                          "let p = print_string 1",
                                          "let v : A.t = A.T",
                                          "module N = struct let v = 1 end",
                                          "module N = struct type t = T let v = T end",
                                          "module N = Calc.A.N",
                                          "let n = A.N.v",
                                          "let n = Calc.A.N.v",
                                          "open A",
                                          "include B",
                                          "#require \"absent\";;"};
  const std::vector<std::pair<std::string, std::string>> build_files = {
      {"/w/lib/dune", "(include_subdirs qualified) (library (name calc))"},
      {"/w/lib/dune", "(include_subdirs unqualified) (library (name calc) (libraries absent))"},
      {"/w/lib/dune", "(library (name calc) (wrapped false))"},
      {"/w/lib/dune", "(library (name calc"},
      {"/w/bin/dune", "(executable (name main) (libraries calc))"},
      {"/w/bin/dune", "(executable (name main) (libraries calc) (flags -open Calc))"},
      {"/w/bin/dune", "(executable (name main) (libraries absent) (flags -open Absent))"}};
  const char* const wanted = std::getenv("CAMLET_EDIT_SEEDS");
  const unsigned seeds = wanted == nullptr ? 6 : std::stoul(wanted);
  std::mt19937 random(GENERATE_COPY(range(0U, seeds)));
  const auto pick = [&](const auto& choices) { return choices[random() % choices.size()]; };

  FileTexts texts = {build_files[0], build_files[4]};
  std::map<std::string, std::array<std::string, 4>> bodies;
  for (const std::string& path : sources) texts[path] = "";
  ProjectFiles project(texts);
  for (int step = 0; step < 60; ++step) {
    if (random() % 6 == 0) {
      const auto [path, text] = pick(build_files);
      project.save(path, text);
    } else {
      const std::string path = pick(sources);
      const std::string chosen = pick(lines);
      // A module that reaches itself through an alias of its own library, which dune refuses, is
      // unknown or not by which file is analysed first.
      const bool is_inside = path.starts_with("/w/lib/");
      bodies[path][random() % 4] =
          is_inside && chosen.find("B.M") != std::string::npos ? "" : chosen;
      std::string& text = project.files[path] = "";
      for (const std::string& line : bodies[path]) text += line + "\n";
      project.workspace.open(path, text, Dialect::Ml);
    }
    ProjectFiles fresh(project.files);
    const std::string path = pick(sources);
    std::string shown;
    for (const auto& [name, text] : project.files)
      shown.append("--- ").append(name).append("\n").append(text).append("\n");
    CAPTURE(step, path, shown);
    REQUIRE(report_of(*project.workspace.load(path)) == report_of(*fresh.workspace.load(path)));
  }
}

}  // namespace
}  // namespace camlet::testing
