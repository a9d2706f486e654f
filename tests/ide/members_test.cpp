// The features see a module whole, though its opener, members and closer are separate items.

#include "core/ide/navigation/folding.h"
#include "core/ide/navigation/selection_ranges.h"
#include "core/ide/navigation/symbols.h"
#include "tests/ide/answers.h"

namespace camlet::ide {
namespace {

TEST_CASE("a module's name shows its members") {
  check_examples(hover_types,
                 {
                     {"module $M = struct let a = 1 end", "~val a : int"},
                     {"module $F (X : sig type t end) = struct type u = X.t end", "~type u = X.t"},
                 });
}

TEST_CASE("completion in a module offers its earlier members, and no other module's") {
  const std::string before = "let qa = 1 module N = struct let qn = 1 end\n";
  check_examples(
      best_completions(10),
      {
          {before + "module M = struct\n  let qb = 1\n  let x = q$\n  let qc = 1\nend", "qb qa"},
          {before + "module M = struct\n  let qb = 1\n  ;; q$\nend", "qb qa"},
          {before + "module F (Qx : sig end) = struct\n  open Q$\nend", "Queue Qx"},
          {before + "let x = q$", "qa"},
      });
}

TEST_CASE("a module reaches to its `end`") {
  Marked marked("module M = struct\n  module N = struct\n    let a = $1\n  end\nend\nlet b = 2");
  const std::string_view text = marked.document.text();
  const TextRange whole{0, static_cast<Offset>(text.find("\nlet b"))};
  CHECK(document_symbols(marked.document).at(0).range == whole);
  CHECK(folds(marked.document).at(0).range.end == whole.end);
  const std::vector<TextRange> steps = selection_ranges(marked.document, marked.cursor);
  REQUIRE(steps.size() >= 5);
  CHECK(steps[steps.size() - 2] == whole);
  CHECK(steps[steps.size() - 5].in(text) == "struct\n    let a = 1\n  end");
}

TEST_CASE("rename reaches a member's signature and its uses on both sides of the `end`") {
  check_examples(renamed_to("z"),
                 {{"module M : sig val a : int end = struct let $a = 1 let b = a end let a = M.a",
                   "module M : sig val z : int end = struct let z = 1 let b = z end let a = M.z"}});
}

}  // namespace
}  // namespace camlet::ide
