#pragma once

#include <functional>
#include <string>

#include "server/lsp/session.h"

namespace camlet::lsp {

using protocol::elements;
using protocol::ErrorCode;
using protocol::flag_or;
using protocol::member;
using protocol::required_array;
using protocol::required_text;
using protocol::RpcError;
using protocol::text_or;

using Interrupt = std::function<bool()>;

struct Request {
  Session& session;
  const Json& params;
  const Interrupt& cancelled;
};

// A request about one document, which is analysed.
struct DocumentRequest {
  [[nodiscard]] Offset offset() const { return selection.start; }
  [[nodiscard]] protocol::Range range_of(TextRange range) { return positions.range_of(range); }

  Session& session;
  const Json& params;
  const std::string& uri;
  Document& document;
  Positions positions;
  TextRange selection;  // The request's position or range, or else the whole text.
};

using DocumentHandler = Json (*)(DocumentRequest&);
// Which member of the parameters says where in the document.
enum class Where : std::uint8_t { Everywhere, Position, Range };

// Analyses the document at `uri` and calls the handler. The result is null if there is no such
// document.
[[nodiscard]] Json with_document(const Request& request, const std::string& uri, Where where,
                                 DocumentHandler handler);

// Throws a RequestCancelled error if the request is cancelled first.
void analyse_for(const Request& request, Document& document);
[[nodiscard]] RpcError cancellation();

// `textDocument.uri`, which is required.
[[nodiscard]] const std::string& document_uri(const Json& params);

}  // namespace camlet::lsp
