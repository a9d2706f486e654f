// The interface of a parser follows from its declarations: the tokens, and the start symbols.
#include <algorithm>
#include <map>
#include <set>

#include "core/project/generated/generated.h"
#include "core/project/generated/scanner.h"

namespace camlet::project {
namespace {

// Names that nothing defines, which the checker therefore takes on trust.
constexpr std::string_view kUnknownType = "unknown__";
constexpr std::string_view kUnknownSignature = "Unknown__";

class ParserInterface {
 public:
  explicit ParserInterface(std::string_view text) : out_(text), pieces_(scan_pieces(text, true)) {}

  std::string run(ParserGenerator generator) {
    read_declarations();
    if (is_functor_) return "include " + std::string(kUnknownSignature);
    for (const std::string_view module : opened_) out_.add("open " + std::string(module) + " ");
    // Only menhir defines `Error`, which hides the standard constructor wherever it is opened.
    if (generator == ParserGenerator::Unknown && binds_names()) generator = ParserGenerator::Menhir;
    out_.add("type token =");
    for (const auto& [name, type] : tokens_) {
      out_.place(" | ", name);
      if (!type.empty()) out_.add(" of (" + on_one_line(type) + ")");
    }
    if (tokens_.empty()) out_.add(" |");
    if (generator == ParserGenerator::Menhir || generator == ParserGenerator::MenhirWithTables)
      out_.add(" exception Error");
    for (; at_ + 1 < pieces_.size(); ++at_) {
      const bool is_rule = pieces_[at_ + 1].is(":") && pieces_[at_].kind == Piece::Kind::Word;
      if (is_rule && starts_.erase(pieces_[at_].text) != 0) add_entry_point(pieces_[at_].text);
    }
    for (const std::string_view name : starts_) add_entry_point(name);
    if (generator == ParserGenerator::MenhirWithTables) {
      for (const char* name : {"MenhirInterpreter", "Incremental"}) {
        out_.add(std::string(" module ").append(name).append(" : ").append(kUnknownSignature));
      }
    }
    if (generator == ParserGenerator::Unknown) out_.add(" [%%more]");
    return out_.take();
  }

 private:
  static std::string on_one_line(std::string_view type) {
    std::string text(type);
    for (char& letter : text) letter = letter == '\n' || letter == '\r' ? ' ' : letter;
    return text;
  }

  // As in `e = expr`, which ocamlyacc would refuse.
  [[nodiscard]] bool binds_names() const {
    return std::any_of(pieces_.begin(), pieces_.end(),
                       [](const Piece& each) { return each.is("="); });
  }

  void read_declarations() {
    std::string_view keyword;
    std::string_view type;
    for (; at_ < pieces_.size() && !pieces_[at_].is("%%"); ++at_) {
      const Piece& piece = pieces_[at_];
      if (piece.kind == Piece::Kind::Code) read_header(piece.text);
      if (piece.kind == Piece::Kind::Type) type = piece.text;
      if (piece.is("[")) skip_attribute();
      if (piece.kind != Piece::Kind::Word) continue;
      if (piece.text.starts_with('%')) {
        keyword = piece.text;
        type = {};
        is_functor_ |= keyword == "%parameter";
      } else if (keyword == "%token") {
        if (token_names_.insert(piece.text).second) tokens_.emplace_back(piece.text, type);
      } else if (keyword == "%start" || keyword == "%type") {
        if (keyword == "%start") starts_.insert(piece.text);
        if (!type.empty()) types_[piece.text] = type;
      }
    }
  }

  void skip_attribute() {
    while (at_ + 1 < pieces_.size() && !pieces_[at_].is("]")) ++at_;
  }

  // Menhir works out the full names of types that the header's `open` made short.
  void read_header(std::string_view code) {
    const std::vector<Piece> words = scan_pieces(code, false);
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
      if (!words[i].is("open") || (i > 0 && words[i - 1].is("let"))) continue;
      const std::size_t first = words[i + 1].is("!") ? i + 2 : i + 1;
      if (first == words.size()) break;
      for (i = first; i + 2 < words.size() && words[i + 1].is(".");) i += 2;
      const char* const start = words[first].text.data();
      opened_.emplace_back(start, words[i].text.data() + words[i].text.size() - start);
    }
  }

  void add_entry_point(std::string_view name) {
    const auto type = types_.find(name);
    out_.place(" val ", name);
    out_.add(" : (Stdlib.Lexing.lexbuf -> token) -> Stdlib.Lexing.lexbuf -> (" +
             on_one_line(type == types_.end() ? kUnknownType : type->second) + ")");
  }

  AlignedText out_;
  std::vector<Piece> pieces_;
  std::size_t at_ = 0;
  bool is_functor_ = false;
  std::vector<std::string_view> opened_;
  std::vector<std::pair<std::string_view, std::string_view>> tokens_;  // With their types.
  std::set<std::string_view> token_names_;
  std::set<std::string_view> starts_;
  std::map<std::string_view, std::string_view> types_;
};

}  // namespace

std::string parser_interface(std::string_view text, ParserGenerator generator) {
  return ParserInterface(text).run(generator);
}

}  // namespace camlet::project
