#include "tools/blame/training.h"

#include <algorithm>
#include <iomanip>
#include <map>

namespace camlet::blame {

TrainingSet::TrainingSet(std::vector<Program> students, const std::vector<Program>& injected,
                         const BoostingOptions& options)
    : options_(options), students_(std::move(students)) {
  for (const Program& program : students_) examples_.push_back(checker_.example_of(program));
  for (const Program& program : injected) {
    Example example = checker_.example_of(program);
    example.weight = options.injected_weight;
    // Injection breaks finished definitions far more often than people do.
    if (example.is_right_here) examples_.push_back(std::move(example));
  }
}

void TrainingSet::write_table(std::ostream& out) const {
  constexpr std::size_t kPerLine = 9;
  const Ranker ranker = train_without({}, 0);
  out << "// Written by `blame_tool train`; docs/accuracy.md gives the command and credits the "
         "data.\n";
  std::size_t written = 0;
  for (const TreeNode& node : ranker.nodes()) {
    const std::uint32_t packed = std::uint32_t{node.feature} << 24 |
                                 std::uint32_t{node.test} << 16 |
                                 static_cast<std::uint16_t>(node.value);
    out << "0x" << std::hex << packed << (++written % kPerLine == 0 ? ",\n" : ",");
  }
  out << '\n';
}

void TrainingSet::validate_over_blocks(std::size_t parts, std::ostream& report) {
  std::vector<std::size_t> part_of(students_.size());
  for (std::size_t index = 0; index < part_of.size(); ++index)
    part_of[index] = index * parts / part_of.size();
  report << parts << " blocks of consecutive programs: ";
  validate(part_of, parts, report);
}

void TrainingSet::validate_over_problems(std::size_t parts, std::ostream& report) {
  std::map<std::string, std::vector<std::size_t>> by_name;
  for (std::size_t index = 0; index < students_.size(); ++index) {
    by_name[students_[index].problem()].push_back(index);
  }
  std::vector<std::vector<std::size_t>> problems;
  problems.reserve(by_name.size());
  for (auto& [name, members] : by_name) problems.push_back(std::move(members));
  std::stable_sort(problems.begin(), problems.end(),
                   [](const auto& left, const auto& right) { return left.size() > right.size(); });
  // The largest first, each into the part that is smallest so far.
  std::vector<std::size_t> part_of(students_.size());
  std::vector<std::size_t> sizes(parts);
  for (const std::vector<std::size_t>& members : problems) {
    const std::size_t part = std::min_element(sizes.begin(), sizes.end()) - sizes.begin();
    sizes[part] += members.size();
    for (const std::size_t index : members) part_of[index] = part;
  }
  report << problems.size() << " problems in " << parts << " groups: ";
  validate(part_of, parts, report);
}

Ranker TrainingSet::train_without(const std::vector<std::size_t>& part_of, std::size_t part) const {
  std::vector<const Example*> kept;
  for (std::size_t index = 0; index < examples_.size(); ++index) {
    if (index >= part_of.size() || part_of[index] != part) kept.push_back(&examples_[index]);
  }
  return train(kept, options_);
}

void TrainingSet::validate(const std::vector<std::size_t>& part_of, std::size_t parts,
                           std::ostream& report) {
  std::size_t first = 0;
  std::size_t within_three = 0;
  std::size_t reachable = 0;
  for (std::size_t part = 0; part < parts; ++part) {
    const Ranker ranker = train_without(part_of, part);
    for (std::size_t index = 0; index < students_.size(); ++index) {
      if (part_of[index] != part) continue;
      const Program& program = students_[index];
      const std::vector<TextRange> guesses = checker_.guesses(program, ranker);
      const auto is_changed = [&](TextRange guess) { return program.is_changed(guess); };
      const std::vector<bool>& is_right = examples_[index].is_right;
      first += !guesses.empty() && is_changed(guesses.front());
      within_three += std::any_of(guesses.begin(), guesses.end(), is_changed);
      reachable += std::find(is_right.begin(), is_right.end(), true) != is_right.end();
    }
  }
  const double percent = 100.0 / students_.size();
  report << std::fixed << std::setprecision(1) << "top-1 " << first * percent << "%, top-3 "
         << within_three * percent << "%, among the candidates " << reachable * percent << "%"
         << std::endl;
}

}  // namespace camlet::blame
