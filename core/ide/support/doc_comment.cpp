#include "core/ide/support/doc_comment.h"

#include <algorithm>

#include "core/ide/support/name_kinds.h"
#include "core/ide/support/signature_links.h"
#include "core/syntax/lex/lexer.h"
#include "core/syntax/lex/token_sets.h"

namespace camlet::ide {
namespace {

// Line breaks in the gap between a comment and the code before and after it.
struct Gaps {
  static constexpr std::uint32_t kParagraph = 2;

  Gaps(const Document& document, TextRange comment) {
    const TextBuffer& buffer = document.buffer();
    const std::size_t previous = buffer.text().substr(0, comment.start).find_last_not_of(kBlanks);
    const std::size_t next = buffer.text().find_first_not_of(kBlanks, comment.end);
    if (previous != std::string_view::npos) {
      before = buffer.line_of(comment.start) - buffer.line_of(previous);
    }
    if (next != std::string_view::npos) after = buffer.line_of(next) - buffer.line_of(comment.end);
  }

  std::uint32_t before = kParagraph;
  std::uint32_t after = kParagraph;
};

// The first (step -1) or last (step 1) line of the paragraph around an offset, if it is near.
std::string_view paragraph_edge(const TextBuffer& buffer, Offset offset, int step) {
  constexpr int kFarthest = 100;
  std::string_view edge;
  std::int64_t line = buffer.line_of(offset);
  for (int walked = 0; line >= 0 && line < buffer.line_count(); line += step) {
    const std::string_view text = trimmed(buffer.text(), buffer.line_range(line)).in(buffer.text());
    if (text.empty() || text == "end" || text.ends_with(" sig") || text.ends_with(" struct")) break;
    if (++walked > kFarthest) return {};
    edge = text;
  }
  return edge;
}

// A comment on its own lines between two declarations goes the way of the others in its paragraph.
bool describes_what_precedes(const Document& document, TextRange comment) {
  const Gaps gaps(document, comment);
  if (gaps.before == 0) return true;
  if (gaps.before >= Gaps::kParagraph) return false;
  if (gaps.after >= Gaps::kParagraph) return true;
  if (paragraph_edge(document.buffer(), comment.start, -1).starts_with("(**")) return false;
  if (paragraph_edge(document.buffer(), comment.end, 1).ends_with("*)")) return true;
  return document.dialect() == Dialect::Interface;
}

bool is_member(const ItemView& view, NodeId declaration) {
  return view.kind(declaration) == NodeKind::FieldDecl ||
         view.parent_kind(declaration) == NodeKind::Variant;
}

// The doc comment that comes next, past any separator, attributes and plain comments.
std::optional<TextRange> comment_following(const ItemView& view, NodeId declaration) {
  using enum TokenKind;
  constexpr syntax::TokenSet kAttributes{Attribute, ItemAttribute};
  constexpr syntax::TokenSet kOpeners{LeftBracket, LeftBracketLess, LeftBracketGreater, Extension};
  const Document& document = view.document();
  Lexer lexer(document.text(), document.dialect());
  const bool of_member = is_member(view, declaration);
  int depth = 0;
  for (Token token = lexer.next_or_comment(view.extent(declaration).end); token.kind != EndOfText;
       token = lexer.next_or_comment(token.range.end)) {
    if (depth > 0) {
      if (kAttributes.has(token.kind) || kOpeners.has(token.kind)) ++depth;
      if (token.kind == RightBracket) --depth;
    } else if (token.kind == Attribute || (token.kind == ItemAttribute && !of_member)) {
      depth = 1;
    } else if (token.kind == DocComment) {
      if (token.is_unclosed() || Gaps(document, token.range).before >= Gaps::kParagraph) break;
      return token.range;
    } else if (token.kind != Comment && token.kind != (of_member ? Semicolon : DoubleSemicolon)) {
      break;
    }
  }
  return std::nullopt;
}

// OCaml gives a comment that follows a constructor or a field to that, whatever comes next.
bool follows_member(Views& views, Document& document, TextRange comment) {
  const Offset end = trimmed(document.text(), {0, comment.start}).end;
  if (end == 0) return false;
  const ItemView& view = *views.at(document, end - 1);
  NodeId last = kNoNode;
  for (std::uint32_t i = 0; i < view.tree().size(); ++i) {
    const NodeId node{i};
    if (is_one_of(view.kind(node), NodeKind::FieldDecl, NodeKind::ConstructorDecl) &&
        view.range(node).end <= end) {
      last = node;
    }
  }
  return last != kNoNode && is_member(view, last) && comment_following(view, last) == comment;
}

std::optional<TextRange> comment_before(Views& views, const ItemView& view, NodeId declaration) {
  using enum TokenKind;
  const std::vector<Token>& tokens = view.tokens();
  auto at = std::partition_point(tokens.begin(), tokens.end(), [&](const Token& token) {
    return token.range.start < view.range(declaration).start;
  });
  const auto previous_is = [&](syntax::TokenSet kinds) {
    return at != tokens.begin() && kinds.has((at - 1)->kind);
  };
  while (previous_is({Let, Rec, And, Type, Nonrec, Module, Bar, Comment})) --at;
  if (!previous_is({DocComment})) return std::nullopt;
  const TextRange comment = (--at)->range;
  if (Gaps(view.document(), comment).after >= Gaps::kParagraph) return std::nullopt;
  const Item* const opener = view.item()->sees->opener;
  const Document& document = view.document();
  const bool after_struct = at == tokens.begin() && opener != nullptr &&
                            document.position_of(*opener) + 1 == document.position_of(*view.item());
  if (after_struct || previous_is({Struct, Sig, LeftBrace, Equal, In, Arrow})) return comment;
  if (describes_what_precedes(view.document(), comment) ||
      follows_member(views, view.document(), comment)) {
    return std::nullopt;
  }
  return comment;
}

std::optional<TextRange> comment_of(Views& views, const ItemView& view, NodeId declaration) {
  const std::optional<TextRange> after = comment_following(view, declaration);
  if (after && is_member(view, declaration)) return after;
  if (const auto before = comment_before(views, view, declaration)) return before;
  const bool is_own = after && describes_what_precedes(view.document(), *after) &&
                      !follows_member(views, view.document(), *after);
  return is_own ? after : std::nullopt;
}

Documentation comment_text(std::string_view comment) {
  constexpr std::size_t kOpening = 3;
  constexpr std::size_t kClosing = 2;
  // The second hides what follows it from generated documentation.
  if (comment.size() < kOpening + kClosing || comment == "(**/**)") return {};
  return parse_doc_markup(comment.substr(kOpening, comment.size() - kOpening - kClosing));
}

// A file is described by a doc comment that opens it, after any licence, and stands apart.
Documentation file_documentation(const Document& file) {
  Lexer lexer(file.text(), file.dialect());
  Token first = lexer.next_or_comment(0);
  while (first.kind == TokenKind::Comment) first = lexer.next_or_comment(first.range.end);
  const bool describes_file = first.kind == TokenKind::DocComment && !first.is_unclosed() &&
                              Gaps(file, first.range).after >= Gaps::kParagraph;
  return describes_file ? comment_text(first.range.in(file.text())) : Documentation();
}

Documentation own_documentation(Views& views, DefId def) {
  if (def.is_file()) {
    const auto location = views.workspace().locate(def);
    return location ? file_documentation(*location->document) : Documentation();
  }
  const auto [view, name] = views.declarer(def);
  if (name == kNoNode) return {};
  const NodeId declaration = declaration_around(*view, name);
  if (declaration == name) return {};
  const auto comment = comment_of(views, *view, declaration);
  return comment ? comment_text(comment->in(view->document().text())) : Documentation();
}

}  // namespace

Documentation documentation(Views& views, DefId def) {
  Documentation text = own_documentation(views, def);
  return text.empty() ? own_documentation(views, specification_of(views, def)) : text;
}

}  // namespace camlet::ide
