#include "server/lsp/diagnostics.h"

#include <algorithm>

#include "protocol/diagnostic.h"
#include "server/lsp/configuration.h"
#include "server/lsp/log.h"

namespace camlet::lsp {
namespace {

constexpr std::string_view kNoDiagnostics = "[]";
constexpr std::size_t kUsualDiagnosticBytes = 256;

protocol::Diagnostic to_protocol(const Diagnostic& diagnostic, const Session& session,
                                 std::string_view uri, Positions& positions) {
  protocol::Diagnostic sent{
      .range = positions.range_of(diagnostic.range),
      .severity = diagnostic.is_error() ? protocol::DiagnosticSeverity::Error
                                        : protocol::DiagnosticSeverity::Warning,
      .code = info(diagnostic.code).name,
      .source = kServerName,
      .message = diagnostic.message,
      .unnecessary = session.can.unnecessary_tag && (diagnostic.code == Code::UnusedVariable ||
                                                     diagnostic.code == Code::UnusedCase)};
  if (!session.can.related_information) return sent;
  for (const Diagnostic::Related& related : diagnostic.related) {
    sent.related.push_back({uri, positions.range_of(related.range), related.message});
  }
  for (const TextRange& suspect : diagnostic.suspects) {
    sent.related.push_back({uri, positions.range_of(suspect),
                            &suspect == &diagnostic.suspects.front()
                                ? "The next most likely place of the mistake"
                                : "Another possible place of the mistake"});
  }
  return sent;
}

void append_note(std::string& out, protocol::DiagnosticSeverity severity, std::string_view text) {
  protocol::append_diagnostic(out, {.severity = severity, .source = kServerName, .message = text});
}

// The JSON array for an analysed document.
std::string diagnostics_array(Session& session, Document& document, std::string_view uri) {
  auto [diagnostics, omitted] = document.diagnostics(kMaxDiagnostics);
  if (omitted > 0 && !diagnostics.empty()) {
    std::stable_partition(diagnostics.begin(), diagnostics.end(),
                          std::mem_fn(&Diagnostic::is_error));
    diagnostics.pop_back();  // The note counts towards the limit.
    ++omitted;
  }
  Positions positions = session.positions_in(document);
  std::string array = "[";
  array.reserve(diagnostics.size() * kUsualDiagnosticBytes);
  for (const Diagnostic& diagnostic : diagnostics) {
    protocol::append_diagnostic(array, to_protocol(diagnostic, session, uri, positions));
    array += ',';
  }
  if (omitted > 0) {
    append_note(array, protocol::DiagnosticSeverity::Information,
                std::to_string(omitted) +
                    " more errors and warnings are left out. `camlet --check` lists them all.");
  } else if (!diagnostics.empty()) {
    array.pop_back();
  }
  array += ']';
  return array;
}

std::string diagnostics_array(Session& session, const OpenDocument& open) {
  if (open.is_library) return std::string(kNoDiagnostics);
  return diagnostics_array(session, *open.document, open.uri);
}

// Stands in for diagnostics that could not be computed, so that old ones do not linger.
std::string failure_array(const std::exception& failure) {
  std::string array = "[";
  append_note(array, protocol::DiagnosticSeverity::Error,
              std::string("Camlet failed while checking this file: ") + failure.what());
  return array + "]";
}

void publish(Session& session, std::string_view uri, std::optional<std::int64_t> version,
             std::string_view array) {
  std::string params = R"({"uri":)";
  params.reserve(uri.size() + array.size() + 64);
  protocol::append_quoted(params, uri);
  if (version) params.append(R"(,"version":)").append(std::to_string(*version));
  params.append(R"(,"diagnostics":)").append(array).append("}");
  session.client.notify("textDocument/publishDiagnostics", JsonText::verbatim(std::move(params)));
}

// One pass over the open documents.
class Round {
 public:
  Round(Session& session, const Interrupt& interrupted)
      : session_(session), interrupted_(interrupted) {}

  bool run() {
    const bool finished = check_all(/*edited=*/true) && check_all(/*edited=*/false);
    if (pull_again_ && session_.can.refreshes_diagnostics) {
      session_.client.request("workspace/diagnostic/refresh");
    }
    if (types_changed_) refresh_annotations(session_);
    return finished;
  }

 private:
  bool check_all(bool edited) {
    const std::uint64_t generation = session_.documents.generation();
    for (auto& [path, open] : session_.documents.open_by_path()) {
      if (edited ? !open.edited : open.checked_generation == generation) continue;
      if (interrupted_() || !check_or_recover(open)) return false;
      open.edited = false;
      open.checked_generation = generation;
    }
    return true;
  }

  bool check_or_recover(OpenDocument& open) {
    try {
      return check(open);
    } catch (const std::exception& failure) {
      log(LogLevel::Error, "internal failure while checking " + open.uri + ": " + failure.what());
      session_.documents.start_afresh();
      report(open, failure_array(failure));
      return true;
    }
  }

  bool check(OpenDocument& open) {
    Workspace& workspace = session_.documents.workspace();
    if (!workspace.analyse(*open.document, interrupted_)) return false;
    const std::uint64_t revision = workspace.diagnostics_revision(*open.document);
    if (!open.edited && revision == open.checked_revision) return true;
    open.checked_revision = revision;
    types_changed_ |= !open.edited;
    // A client that pulls asks by itself about the document that it edits.
    if (!session_.can.pulls_diagnostics || !open.edited) {
      report(open, diagnostics_array(session_, open));
    }
    return true;
  }

  void report(OpenDocument& open, std::string_view array) {
    const bool pushes = !session_.can.pulls_diagnostics;
    if (pushes && open.edited) publish(session_, open.uri, open.version, array);
    const std::size_t hash = std::hash<std::string_view>()(array);
    if (std::exchange(open.reported_hash, hash) == hash || open.edited) return;
    if (pushes) publish(session_, open.uri, open.version, array);
    pull_again_ |= !pushes;
  }

  Session& session_;
  const Interrupt& interrupted_;
  bool pull_again_ = false;
  bool types_changed_ = false;  // In a document that the user did not touch.
};

}  // namespace

bool report_diagnostics(Session& session, const Interrupt& interrupted) {
  return Round(session, interrupted).run();
}

void withdraw_diagnostics(Session& session, const OpenDocument& open) {
  if (!session.can.pulls_diagnostics) publish(session, open.uri, std::nullopt, kNoDiagnostics);
}

JsonText pull_diagnostics(const Request& request) {
  Session& session = request.session;
  const std::string& uri = document_uri(request.params);
  OpenDocument* const open = session.documents.find_open(uri);
  std::string array(kNoDiagnostics);
  if (Document* const document = session.documents.find(uri)) {
    analyse_for(request, *document);
    array = open != nullptr ? diagnostics_array(session, *open)
                            : diagnostics_array(session, *document, uri);
  }
  const std::size_t hash = std::hash<std::string>()(array);
  if (open != nullptr && session.can.pulls_diagnostics) open->reported_hash = hash;
  const std::string id = std::to_string(hash);
  if (text_or(member(request.params, "previousResultId")) == id) {
    return Json{{"kind", "unchanged"}, {"resultId", id}};
  }
  return JsonText::verbatim(R"({"kind":"full","resultId":")" + id + R"(","items":)" + array + "}");
}

Json diagnostic_json(DocumentRequest& request, const Diagnostic& diagnostic) {
  std::string text;
  protocol::append_diagnostic(
      text, to_protocol(diagnostic, request.session, request.uri, request.positions));
  return Json::parse(text);
}

}  // namespace camlet::lsp
