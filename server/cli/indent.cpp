// `--indent`
#include "core/indent/indent.h"

#include "server/cli/commands.h"
#include "server/cli/inputs.h"
#include "server/cli/source.h"
#include "server/files/decode.h"

namespace camlet::cli {
namespace {

// A space as the file would hold it: one of its line breaks shows the width and the byte order.
std::string saved_space(const std::string& bytes, const DecodedSource& source) {
  const auto at = static_cast<Offset>(source.text.find_first_of("\r\n"));
  if (at >= source.text.size()) return " ";
  std::string space(TextRange{source.saved_offset(at), source.saved_offset(at + 1)}.in(bytes));
  space[space.find_first_of("\r\n")] = ' ';
  return space;
}

// Edits the bytes as they were saved, so that the encoding and all else stay as they are.
std::string indented(const Input& input, const std::string& bytes) {
  const DecodedSource source = decode(bytes);
  if (const auto problem = encoding_problem(source, input.dialect); problem && !source.is_text()) {
    throw Refusal("cannot indent " + input.name + ": " + problem->message);
  }
  const TextBuffer buffer(source.text);
  const std::string space = saved_space(bytes, source);
  std::string result;
  std::size_t copied = 0;
  for (const TextEdit& edit :
       indent::edits_for(buffer, indent::line_starts(buffer, input.dialect))) {
    result.append(bytes, copied, source.saved_offset(edit.range.start) - copied);
    for (std::size_t count = edit.text.size(); count > 0; --count) result += space;
    copied = source.saved_offset(edit.range.end);
  }
  return result.append(bytes, copied);
}

void replace_file(const std::string& name, std::string_view bytes) {
  if (os::kind_of(name) == os::Kind::Other)
    throw Refusal("cannot write " + name + ": not a regular file");
  if (const std::error_code error = os::replace_file(name, bytes)) {
    throw Refusal("cannot write " + name + ": " + error.message());
  }
}

ExitStatus indent_in_place(const Options& options, Console& console) {
  auto [inputs, problems] = find_inputs(options);
  for (const Input& input : inputs) {
    if (input.kind != Input::Kind::File) throw Refusal("--in-place takes files and folders only");
  }
  if (inputs.empty() && problems.empty()) throw Refusal("no .ml, .mli or .lam file was found");
  for (const Input& input : inputs) {
    try {
      const std::string bytes = bytes_of(input);
      const std::string result = indented(input, bytes);
      if (result != bytes) replace_file(input.name, result);
    } catch (const Refusal& refusal) {
      problems.emplace_back(refusal.what());
    }
  }
  for (const std::string& problem : problems) console.complain(problem);
  return problems.empty() ? ExitStatus::Clean : ExitStatus::CouldNotRun;
}

}  // namespace

ExitStatus run_indent(const Options& options, Console& console) {
  if (options.in_place) return indent_in_place(options, console);
  const Input input = single_input(options, options.text ? "" : options.paths.front());
  console.out(indented(input, bytes_of(input)));
  return ExitStatus::Clean;
}

}  // namespace camlet::cli
