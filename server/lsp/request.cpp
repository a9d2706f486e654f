#include "server/lsp/request.h"

namespace camlet::lsp {
namespace {

std::optional<protocol::Range> read_place(const Json& params, Where where) {
  if (where == Where::Everywhere) return std::nullopt;
  if (where == Where::Range) return protocol::read_range(member(params, "range"));
  const protocol::Position position = protocol::read_position(member(params, "position"));
  return protocol::Range{position, position};
}

}  // namespace

Json with_document(const Request& request, const std::string& uri, Where where,
                   DocumentHandler handler) {
  const std::optional<protocol::Range> place = read_place(request.params, where);
  Document* const document = request.session.documents.find(uri);
  if (document == nullptr) return nullptr;
  analyse_for(request, *document);
  const Positions positions = request.session.positions_in(*document);
  const TextRange selection =
      place ? positions.text_range_of(*place) : TextRange{0, document->buffer().size()};
  DocumentRequest about{request.session, request.params, uri, *document, positions, selection};
  return handler(about);
}

void analyse_for(const Request& request, Document& document) {
  if (!document.workspace().analyse(document, request.cancelled)) throw cancellation();
}

RpcError cancellation() { return {ErrorCode::RequestCancelled, "The request was cancelled."}; }

const std::string& document_uri(const Json& params) {
  return required_text(member(params, "textDocument"), "uri");
}

}  // namespace camlet::lsp
