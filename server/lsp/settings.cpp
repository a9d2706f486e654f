#include "server/lsp/settings.h"

#include "protocol/json.h"

namespace camlet::lsp {

void Settings::update(const protocol::Json& options) {
  using protocol::flag_or;
  using protocol::member;
  using protocol::text_or;

  if (const auto& paths = member(options, "includePaths"); paths.is_structured()) {
    include_paths.clear();
    for (const auto& path : protocol::elements(paths)) {
      if (!text_or(path).empty()) include_paths.emplace_back(text_or(path));
    }
  }
  const auto& hints = member(options, "inlayHints");
  parameter_hints = flag_or(member(hints, "parameters"), flag_or(hints, parameter_hints));
  binding_hints = flag_or(member(hints, "bindings"), flag_or(hints, binding_hints));
  code_lenses = flag_or(member(options, "codeLens"), code_lenses);
  client_commands = flag_or(member(options, "clientCommands"), client_commands);
  if (const auto language = text_or(member(options, "hoverLanguage"));
      language == "camlet" || language == "ocaml") {
    hover_language = language;
  }
  if (const auto& nested = member(options, "camlet"); nested.is_object()) update(nested);
}

}  // namespace camlet::lsp
