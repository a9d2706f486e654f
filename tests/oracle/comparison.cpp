#include "tests/oracle/comparison.h"

#include <algorithm>
#include <set>
#include <sstream>

#include "tests/oracle/signature.h"

namespace camlet::oracle {
namespace {

// Each is a line number and a code.
using MatchWarnings = std::multiset<std::pair<std::uint32_t, Code>>;

MatchWarnings warnings_in(const std::string& messages) {
  MatchWarnings warnings;
  std::istringstream stream(messages);
  std::uint32_t line_number = 0;
  for (std::string line; std::getline(stream, line);) {
    if (line.starts_with("File \"")) {
      line_number =
          static_cast<std::uint32_t>(std::stoul(line.substr(line.find_first_of("0123456789"))));
    }
    if (line.starts_with("Warning 8 ")) warnings.emplace(line_number, Code::PartialMatch);
    if (line.starts_with("Warning 11 ")) warnings.emplace(line_number, Code::UnusedCase);
  }
  return warnings;
}

std::string listed(const MatchWarnings& warnings) {
  std::string text;
  for (const auto& [line, code] : warnings) {
    text += ' ' + std::string(info(code).name) + '@' + std::to_string(line);
  }
  return text;
}

std::string type_difference(const std::string& ours, const std::string& theirs,
                            const Compiler& compiler) {
  const std::vector<SignatureItem> our_items = signature_items(ours);
  const std::vector<SignatureItem> their_items = signature_items(theirs);
  // Abbreviations can spell one type in two ways.
  if (our_items == their_items || compiler.check(mutual_inclusion(ours, theirs)).accepted) {
    return {};
  }
  const auto only_in = [](const auto& items, const auto& others) {
    std::string text;
    for (const SignatureItem& item : items) {
      if (std::find(others.begin(), others.end(), item) != others.end()) continue;
      text += "\n  " + item.name + ": " + item.text;
    }
    return text;
  };
  return "the types differ; ours:" + only_in(our_items, their_items) +
         "\nocamlc's:" + only_in(their_items, our_items);
}

}  // namespace

std::string difference(Document& document, const CompilerAnswer& answer, const Compiler& compiler) {
  MatchWarnings warnings;
  for (const Diagnostic& diagnostic : document.diagnostics().diagnostics) {
    const std::uint32_t line = document.buffer().line_of(diagnostic.range.start) + 1;
    if (diagnostic.is_error()) {
      if (!answer.accepted) return {};
      return "ocamlc accepts it, but line " + std::to_string(line) + " gets " +
             std::string(info(diagnostic.code).name) + ": " + diagnostic.message;
    }
    if (diagnostic.code == Code::PartialMatch || diagnostic.code == Code::UnusedCase) {
      warnings.emplace(line, diagnostic.code);
    }
  }
  if (!answer.accepted) return "it gets no error, but ocamlc says:\n" + answer.messages;
  if (const MatchWarnings theirs = warnings_in(answer.messages); warnings != theirs) {
    return "the warnings differ; ours:" + listed(warnings) + "\nocamlc's:" + listed(theirs);
  }
  return type_difference(document.signature_text(), answer.signature, compiler);
}

}  // namespace camlet::oracle
