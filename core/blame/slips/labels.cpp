// Slips with labelled arguments and parameters.

#include <algorithm>

#include "core/base/strings.h"
#include "core/blame/repair/parts.h"
#include "core/blame/slips/slip.h"
#include "core/messages/spelling.h"

namespace camlet::blame {
namespace {

class CallLabels {
 public:
  CallLabels(const SlipSite& site, NodeId function)
      : site_(site),
        item_(site.item),
        call_(item_.as<ast::Apply>(site.node)),
        name_(code_span(item_.text(function))) {
    TypeProbe probe(site.trials.store());
    Type* type = item_.typed()[function].scheme;
    for (std::size_t index = 0, count = probe.arity(type); index < count; ++index) {
      parameters_.push_back(probe.head(probe.result_after(type, index))->label());
    }
  }

  void find() {
    std::vector<NodeId> positional;
    std::vector<ArgLabel> missing = parameters_;
    std::erase(missing, ArgLabel{});
    for (const NodeId argument : call_.arguments) {
      const NodeId label = item_.as<ast::Argument>(argument).label;
      if (label == kNoNode) positional.push_back(argument);
      std::erase_if(missing, [&](ArgLabel each) {
        return label != kNoNode && each.name == item_.tree().name(label);
      });
    }
    for (const NodeId argument : call_.arguments) {
      if (item_.kind(argument) == NodeKind::LabelledArg) wrong_label(argument, missing);
    }
    const auto unlabelled = static_cast<std::size_t>(std::ranges::count(parameters_, ArgLabel{}));
    if (positional.size() > unlabelled)
      add_labels(positional, missing, positional.size() - unlabelled);
  }

 private:
  [[nodiscard]] std::string written(ArgLabel label) const {
    return "~" + std::string(site_.spelling(label.name));
  }

  void wrong_label(NodeId argument, const std::vector<ArgLabel>& missing) {
    const auto [label, value] = item_.as<ast::Argument>(argument);
    const Symbol name = item_.tree().name(label);
    const std::string own(site_.spelling(name));
    const bool is_pun = item_.tree()[argument].has(flag::kPunned);
    const TextRange whole = item_.range(argument);
    const TextRange head{whole.start, is_pun ? whole.end : item_.range(value).start};
    const auto parameter = std::ranges::find(parameters_, name, &ArgLabel::name);
    if (parameter != parameters_.end()) {
      const bool passes_option = item_.tree()[label].has(flag::kOptional);
      if (item_.bare(value) != item_.bare(site_.trouble) ||
          (parameter->kind != LabelKind::Optional && !passes_option))
        return;
      site_.add(
          whole,
          code_span("~" + own) + " passes a value, and " + code_span("?" + own) + " an option.",
          "Write " + code_span((passes_option ? "~" : "?") + own),
          {{{whole.start, whole.start + 1}, passes_option ? "~" : "?"}});
      return;
    }
    const std::string lack = name_ + " has no parameter labelled " + code_span("~" + own) + ".";
    for (const ArgLabel other : missing) {
      const bool is_close = is_misspelling(own, site_.spelling(other.name));
      if (!is_close && missing.size() > 1) continue;
      site_.add(head, lack + " It has " + code_span(written(other)) + ".",
                "Change to " + code_span(written(other)),
                {{head, written(other) + ":" + (is_pun ? own : "")}});
    }
    if (!parameters_.empty() &&
        std::ranges::count(parameters_, ArgLabel{}) == std::ssize(parameters_)) {
      site_.add(head, name_ + " takes its arguments without labels.", "Remove the label",
                {{head, is_pun ? own : ""}});
    }
  }

  void add_labels(const std::vector<NodeId>& positional, std::vector<ArgLabel> missing,
                  std::size_t count) {
    if (missing.size() > count)
      std::erase_if(missing, [](ArgLabel each) { return each.kind == LabelKind::Optional; });
    if (missing.size() != count) return;
    // The labelled ones are mostly written together: last, unless they are optional and come first.
    const bool lead =
        parameters_.front() == missing.front() && missing.front().kind == LabelKind::Optional;
    for (std::size_t tried = 0; tried + count <= positional.size(); ++tried) {
      const std::size_t first = lead ? tried : positional.size() - count - tried;
      std::vector<TextEdit> edits;
      std::vector<std::string> labels;
      for (std::size_t index = 0; index < count; ++index) {
        labels.push_back(written(missing[index]));
        edits.push_back(
            insertion(item_.range(positional[first + index]).start, labels.back() + ":"));
      }
      const std::string list = code_list(labels, "and");
      site_.add(item_.range(positional[first]),
                name_ + " takes " +
                    (count == 1 ? "this argument with the label " : "arguments with the labels ") +
                    list + ".",
                "Add " + list, std::move(edits));
    }
  }

  const SlipSite& site_;
  const ExaminedItem& item_;
  ast::Apply call_;
  std::string name_;
  std::vector<ArgLabel> parameters_;
};

// `~width:int` calls the parameter `int`.
void label_for_annotation(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  std::vector<TextEdit> edits;
  std::string message;
  for (const NodeId parameter : item.as<ast::Fun>(site.node).parameters) {
    if (item.kind(parameter) != NodeKind::LabelledParam) continue;
    const auto parts = item.as<ast::Parameter>(parameter);
    const std::string type(item.text(parts.pattern));
    if (item.kind(parts.pattern) != NodeKind::PatVar || item.tree()[parameter].has(flag::kPunned) ||
        !item.is_unused(parts.pattern) || !site.look_up(Namespace::Type, type)) {
      continue;
    }
    const bool is_optional = item.tree()[parts.label].has(flag::kOptional);
    const std::string meant = (is_optional ? "?(" : "~(") +
                              std::string(site.spelling(item.tree().name(parts.label))) + " : " +
                              type + (is_optional ? " option)" : ")");
    edits.push_back({item.range(parameter), meant});
    if (edits.size() > 1) continue;
    message = code_span(item.text(parameter)) + " gives the parameter the name " + code_span(type) +
              ". To give it a type, write " + code_span(meant) + ".";
  }
  if (edits.empty()) return;
  const TextRange first = edits.front().range;
  site.add(first, std::move(message), "Make it an annotation", std::move(edits));
}

// The `=` of `~width=2`, with the blanks around it.
std::optional<TextRange> equal_after_label(const ExaminedItem& item, NodeId node) {
  if (item.kind(node) != NodeKind::LabelledArg || !item.tree()[node].has(flag::kPunned)) return {};
  const std::string_view text = item.input().text;
  const std::size_t equal = text.find_first_not_of(' ', item.range(node).end);
  if (equal == std::string_view::npos || text[equal] != '=') return {};
  const std::size_t end = std::min(text.find_first_not_of(' ', equal + 1), text.size());
  return TextRange{item.range(node).end, static_cast<Offset>(end)};
}

void equal_for_colon(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const std::optional<TextRange> own = equal_after_label(item, site.node);
  if (!own) return;
  std::vector<TextEdit> edits;
  for (const NodeId node : subtree(item.tree(), item.tree().root())) {
    if (const auto equal = equal_after_label(item, node)) edits.push_back({*equal, ":"});
  }
  site.add(item.range(site.node).cover(*own), "A label is given its value with `:`; `=` compares.",
           "Write `:`", std::move(edits));
}

}  // namespace

void find_label_slips(const SlipSite& site) {
  const NodeKind kind = site.item.kind(site.node);
  equal_for_colon(site);
  if (kind == NodeKind::Binding || kind == NodeKind::Fun) label_for_annotation(site);
  const NodeId function = kind == NodeKind::Apply ? site.item.callee_name(site.node) : kNoNode;
  if (function != kNoNode) CallLabels(site, function).find();
}

}  // namespace camlet::blame
