#include <utility>

#include "core/base/strings.h"
#include "core/eval/library/library.h"
#include "core/eval/translate/translator.h"
#include "core/present/construct_name.h"
#include "core/present/plain_text.h"
#include "core/syntax/navigate.h"
#include "core/workspace/blocks.h"
#include "core/workspace/workspace.h"

namespace camlet::eval {
namespace {

std::string_view file_name(std::string_view path) { return path.substr(path.rfind('/') + 1); }

// `List.` for the standard library's `list.mli`, and nothing for Stdlib itself.
std::string prefix_of(const Document& interface) {
  const std::string_view file = file_name(interface.path());
  const std::string module = capitalised(file.substr(0, file.find('.')));
  return module == "Stdlib" ? "" : module + ".";
}

// OCaml orders tags by this hash of their names, a signed number of 31 bits.
std::int64_t hash_of_tag(std::string_view name) {
  std::uint32_t hash = 0;
  for (const char byte : name) hash = 223 * hash + static_cast<unsigned char>(byte);
  return static_cast<std::int32_t>(hash << 1) >> 1;
}

}  // namespace

Translator::Translator(Document& document, Program& program)
    : document_(document),
      symbols_(document.workspace().symbols()),
      program_(program),
      terms_(program.terms) {}

TermPtr Translator::translate(const Selection& selection) {
  const Item& item = *selection.item;
  std::vector<const Item*> in_scope;
  for_each_item_in_scope(item, [&](const Item& earlier) {
    in_scope.push_back(&earlier);
    return true;
  });
  for (; !in_scope.empty(); in_scope.pop_back()) declare(*in_scope.back());
  const bool binding = item.tree().kind(selection.node) == NodeKind::Binding;
  const bool recursive = binding && ast::Let(item.tree(), item.tree().root()).recursive;
  if (recursive) declare(item);
  move_to({&item.tree(), document_.input_of(item).text, &item, top_level_.size()});
  TermPtr term = recursive ? recursive_value_of(selection.node)
                 : binding ? value_of(selection.node)
                           : expression(selection.node);
  for (; !undefined_.empty(); undefined_.pop_front()) define(*undefined_.front());
  require_stepped_over_exist();
  return term;
}

void Translator::move_to(const Source& source) {
  if (source.item != source_.item) typed_.reset();
  source_ = source;
}

const NodeInfo& Translator::info(NodeId node) {
  static const NodeInfo unchecked;
  if (source_.item == nullptr) return unchecked;
  if (!typed_) typed_ = document_.typed(*source_.item);
  return (*typed_)[node];
}

void Translator::declare(const Item& item) {
  const Tree& syntax = item.tree();
  if (syntax.kind(syntax.root()) != NodeKind::LetDef) return;
  const ast::Let let(syntax, syntax.root());
  const std::size_t first = top_level_.size();
  for (const NodeId binding : let.bindings) {
    for (const NodeId variable : pattern_variables(syntax, ast::Binding(syntax, binding).pattern)) {
      const std::string_view name = symbols_.text(syntax.name(variable));
      std::vector<std::size_t>& namesakes = top_level_by_name_[name];
      if (!namesakes.empty() && namesakes.back() >= first) continue;  // Both sides of a `|`.
      namesakes.push_back(top_level_.size());
      top_level_.push_back({name, program_.add_top_level(name, let.recursive), {}, binding});
    }
  }
  for (std::size_t i = first; i < top_level_.size(); ++i) {
    top_level_[i].source = {&syntax, document_.input_of(item).text, &item,
                            let.recursive ? top_level_.size() : first};
  }
}

void Translator::define(const Written& written) {
  move_to(written.source);
  const Term& reference = *written.reference;
  if (written.node == kNoNode) {
    const Primitive& computed = *find_primitive(written.name, program_.dialect);
    return program_.set_value(reference, primitive(kNoNode, computed, {}));
  }
  if (written.source.item == nullptr)
    return program_.set_value(reference, expression(written.node));
  if (reference.origin->definition->recursive) {
    return program_.set_value(reference, recursive_value_of(written.node));
  }
  TermPtr value = value_of(written.node);
  const NodeId bound = ast::Binding(tree(), written.node).pattern;
  const Origin* head = case_origin(bound);
  if (lone_binder(head) == nullptr) {
    const Names& names = head->binders;
    const auto index = std::find(names.rbegin(), names.rend(), written.name) - names.rbegin();
    value = terms_.make(
        Kind::Match,
        terms_.keep(Origin{.range = range_of(written.node), .position = position_of(bound)}),
        {value, terms_.make(Kind::Case, head, {terms_.bound(index)})});
  }
  program_.set_value(reference, std::move(value));
}

TermPtr Translator::reach(Written& written) {
  if (!std::exchange(written.reached, true)) undefined_.push_back(&written);
  return written.reference;
}

Translator::Written* Translator::find_top_level(std::string_view name) {
  const std::vector<std::size_t>& namesakes = top_level_by_name_[name];
  const auto hidden = std::lower_bound(namesakes.begin(), namesakes.end(), source_.visible);
  return hidden == namesakes.begin() ? nullptr : &top_level_[*std::prev(hidden)];
}

// Empty if the variable is the program's own. Only the checker knows what an `open` brings in.
std::string_view Translator::library_name(NodeId node) {
  const std::string_view name = name_of(node);
  const NodeId qualifier = tree().qualifier(node);
  if (source_.item == nullptr && qualifier != kNoNode) {
    return terms_.keep(concat({name_of(qualifier), ".", name}));
  }
  const bool local = !levels_[name].empty();
  if (source_.item == nullptr) return local ? "" : name;
  const Written* top_level = local ? nullptr : find_top_level(name);
  if (!is_ml()) {
    const bool own = local || top_level != nullptr;
    return own || find_primitive(name, Dialect::Lambda) == nullptr ? "" : name;
  }
  const DefId def = info(node).def;
  const std::optional<Location> place =
      def.exists() ? document_.workspace().locate(def) : std::nullopt;
  if (place && place->document->origin() == Document::Origin::Embedded) {
    return terms_.keep(concat({prefix_of(*place->document), name}));
  }
  const Item* expected = top_level != nullptr ? top_level->source.item : source_.item;
  const bool own = place ? place->item == expected && (local || top_level != nullptr)
                         : local || program_.options.untyped;
  if (own && qualifier == kNoNode) return {};
  const std::string written = code_span(printable(tree().range(node).in(source_.text)));
  if (!place) no_rule(node, written, "Its definition is not known.");
  const bool external = place->item != nullptr &&
                        place->item->tree().kind(place->item->tree().root()) == NodeKind::External;
  no_rule(node, written,
          external ? "It cannot run an `external`."
                   : "It has no modules but a part of the standard library.");
}

TermPtr Translator::variable(NodeId node) {
  if (const std::string_view name = library_name(node); !name.empty()) {
    if (!is_ml()) return primitive(node, *find_primitive(name, Dialect::Lambda), {});
    if (const std::optional<double> value = find_float_constant(name)) return terms_.real(*value);
    return reach(library_value(name, node));
  }
  const std::string_view name = name_of(node);
  if (const auto& levels = levels_[name]; !levels.empty()) {
    return terms_.bound(depth_ - 1 - levels.back());
  }
  Written* written = find_top_level(name);
  return written != nullptr ? reach(*written) : terms_.make(Kind::Free, origin(node, name));
}

Translator::Written& Translator::library_value(std::string_view name, NodeId use) {
  if (const auto known = library_.find(name); known != library_.end()) return known->second;
  Written written{name};
  if (const LibraryValue* value = find_library_value(name)) {
    const Tree& syntax =
        library_syntax_.emplace_back(ItemParser(value->source, Dialect::Ml, symbols_).parse(0, {}))
            .tree;
    written.source = {&syntax, value->source};
    written.node = ast::inner(syntax, syntax.root());
  } else if (find_primitive(name, Dialect::Ml) == nullptr) {
    no_rule(use, code_span(name), why_not_in_library(name));
  }
  written.reference = program_.add_from_library(name);
  return library_.emplace(name, std::move(written)).first->second;
}

// Of each parameter, with nothing for a plain one. Empty if all are plain.
Names Translator::labels_of(std::string_view library_name, NodeId use) {
  if (find_library_value(library_name) == nullptr) return {};
  const Written& written = library_value(library_name, use);
  const Tree& syntax = *written.source.tree;
  if (syntax.kind(written.node) != NodeKind::Fun) return {};
  Names labels;
  bool any = false;
  for (const NodeId parameter : ast::Fun(syntax, written.node).parameters) {
    const NodeId label = ast::Parameter(syntax, parameter).label;
    labels.push_back(label == kNoNode ? "" : symbols_.text(syntax.name(label)));
    any = any || label != kNoNode;
  }
  return any ? labels : Names();
}

// Data is told apart by name, so exceptions that share one are numbered.
std::string_view Translator::constructor_name(NodeId name) {
  if (tree().kind(name) == NodeKind::TagName) return terms_.keep(concat({"`", name_of(name)}));
  if (!is_ml()) return name_of(name);
  const NodeInfo& constructor = info(name);
  if (constructor.path == nullptr || constructor.path->space != Namespace::Constructor) {
    return name_of(name);
  }
  const std::optional<Location> place =
      constructor.def.exists() ? document_.workspace().locate(constructor.def) : std::nullopt;
  if (!place) return name_of(name);
  if (place->document->origin() == Document::Origin::Embedded) {
    return terms_.keep(concat({prefix_of(*place->document), name_of(name)}));
  }
  const Tree& declaration = place->item->tree();
  const NodeId owner = Ancestry(declaration).enclosing(place->node, [](NodeKind kind) {
    return kind == NodeKind::ExceptionDef;
  });
  if (owner != kNoNode) {
    const ast::ExceptionDef definition(declaration, owner);
    if (definition.original != kNoNode) no_rule(name, "an exception that renames another");
  }
  std::vector<DefId>& namesakes = exceptions_[name_of(name)];
  if (namesakes.empty()) {
    // The first place is for the one that is in scope at the start of the file.
    const Item* first = document_.items().front().get();
    if (document_.environment_before(first)->find(Namespace::Constructor, tree().name(name), 0)) {
      namesakes.emplace_back();
    }
  }
  const auto number =
      std::find(namesakes.begin(), namesakes.end(), constructor.def) - namesakes.begin();
  if (number == std::ssize(namesakes)) namesakes.push_back(constructor.def);
  return number == 0 ? name_of(name)
                     : terms_.keep(concat({name_of(name), "/", std::to_string(number + 1)}));
}

// Only the checker knows which of several constructors with one name is meant.
std::int64_t Translator::rank_of(NodeId name) {
  if (tree().kind(name) == NodeKind::TagName) return hash_of_tag(name_of(name));
  if (tree().name(name) == Symbol::Cons) return 0;  // As for `a :: b`.
  if (source_.item != nullptr) return info(name).index;
  // The library is not checked, and the only variant that it names is `option`.
  const auto& known = document_.workspace().types().builtins().option->decl().constructors;
  const auto found = std::find_if(known.begin(), known.end(), [&](const ConstructorDecl& each) {
    return each.name == tree().name(name);
  });
  return found == known.end() ? 0 : found - known.begin();
}

// The fields of the record type that has this one.
Names Translator::declared_fields(NodeId field) {
  Path* const type = info(field).path;
  if (type == nullptr) no_rule(field, "a record of unknown type");
  Names names;
  for (const FieldDecl& each : type->decl().fields) {
    names.push_back(symbols_.text(each.name));
    if (each.is_mutable) {
      no_rule(field, "the mutable field " + code_span(names.back()), kWhyNoMutation);
    }
  }
  return names;
}

void Translator::require_stepped_over_exist() const {
  for (const std::string& name : program_.options.over) {
    const auto found = top_level_by_name_.find(name);
    if (found != top_level_by_name_.end() && !found->second.empty()) continue;
    if (local_definitions_.contains(name) || library_.contains(name)) continue;
    throw EvaluateError{EvaluateError::Kind::NoExpression,
                        "There is no function named " + code_span(name) + " to step over."};
  }
}

std::optional<TextRange> Translator::range_of(NodeId node) const {
  if (source_.item == nullptr) return std::nullopt;
  return tree().range(node).shifted(document_.start_of(*source_.item));
}

// `("file.ml", line, column)`
TermPtr Translator::position_of(NodeId node) {
  const std::optional<TextRange> range = range_of(node);
  if (!is_ml() || !range) return nullptr;
  const Position position = document_.buffer().position_of(range->start, ColumnUnit::Utf8);
  return terms_.data(kTupleName,
                     {terms_.string(std::string(file_name(document_.path()))),
                      terms_.integer(position.line + 1), terms_.integer(position.column)});
}

void Translator::no_rule(NodeId node) const { no_rule(node, construct_name(tree().kind(node))); }

void Translator::no_rule(NodeId node, std::string_view what, std::string_view why) const {
  throw EvaluateError{
      EvaluateError::Kind::NoRule,
      concat({"The evaluator has no rule for ", what, ".", why.empty() ? "" : " ", why}),
      range_of(node)};
}

}  // namespace camlet::eval
