#include "core/syntax/parse.h"

#include "core/syntax/grammar/parser.h"

namespace camlet {

struct ItemParser::State {
  std::string_view text;
  syntax::Parser parser;
};

ItemParser::ItemParser(std::string_view text, Dialect dialect, SymbolTable& symbols)
    : state_(new State{text, syntax::Parser(dialect, symbols)}) {}

ItemParser::~ItemParser() = default;

ParsedItem ItemParser::parse(Offset start, ItemContext context) {
  return state_->parser.parse_item(state_->text.substr(start), context);
}

}  // namespace camlet
