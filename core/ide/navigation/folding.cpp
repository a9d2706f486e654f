#include "core/ide/navigation/folding.h"

#include <map>
#include <optional>

#include "core/ide/support/item_view.h"

namespace camlet::ide {
namespace {

bool is_foldable(NodeKind kind) {
  using enum NodeKind;
  return has_cases(kind) ||
         is_one_of(kind, Binding, Eval, ValueSpec, TypeDecl, TypeExtension, ExceptionDef, ModuleDef,
                   ModuleSpec, ModuleTypeDef, Structure, Signature, Case, Fun, If, While, For,
                   Paren, List, Array, Record, RecordDecl, TypeVariant, Pack, Unchecked,
                   ExtendedDef, UnsupportedDef);
}

}  // namespace

std::vector<Fold> folds(Document& document) {
  const TextBuffer& buffer = document.buffer();
  std::map<std::uint32_t, Fold> longest_by_line;
  const auto offer = [&](TextRange range, Fold::Kind kind) {
    const std::uint32_t line = buffer.line_of(range.start);
    if (buffer.line_of(range.end) == line) return;
    Fold& fold = longest_by_line[line];
    if (range.end > fold.range.end) fold = {range, kind};
  };

  std::optional<TextRange> opens;
  for (const auto& item : document.items()) {
    const ItemView view(document, *item);
    const NodeId root = view.tree().root();
    if (view.kind(root) == NodeKind::Open) {
      opens = opens.value_or(view.range(root)).cover(view.range(root));
      offer(*opens, Fold::Kind::Imports);
    } else {
      opens.reset();
    }
    for (std::uint32_t i = 0; i < view.tree().size(); ++i) {
      if (is_foldable(view.kind(NodeId{i}))) offer(view.extent(NodeId{i}), Fold::Kind::Code);
    }
    if (view.text(view.range()).find("(*") == std::string_view::npos) continue;
    for (const Token& token : view.tokens()) {
      if (token.is_comment()) offer(trimmed(buffer.text(), token.range), Fold::Kind::Comment);
    }
  }

  std::vector<Fold> result;
  result.reserve(longest_by_line.size());
  for (const auto& [line, fold] : longest_by_line) result.push_back(fold);
  return result;
}

}  // namespace camlet::ide
