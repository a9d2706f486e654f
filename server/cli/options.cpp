#include "server/cli/options.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>
#include <limits>

#include "server/cli/exit_status.h"
#include "server/files/os.h"

namespace camlet::cli {
namespace {

constexpr const char* kUsage = R"(Usage:
  camlet --check [OPTIONS] (PATH... | - | -e TEXT)
  camlet --explain VIEW [OPTIONS] (FILE[:LINE:COLUMN] | - | -e TEXT)
  camlet --eval [OPTIONS] (FILE[:LINE:COLUMN] | - | -e TEXT)
  camlet --indent (FILE | - | -e TEXT)
  camlet --indent --in-place PATH...
  camlet --project [OPTIONS] FILE
  camlet [--stdio] [OPTIONS]
)";

constexpr const char* kFooter = R"(Examples:
  camlet --check --types src/
  camlet --explain derivation -e '\f x. f (f x)'
  camlet --eval --steps -e '(\x. x + x) (1 + 2)'

Exit status: 0 no errors, 1 errors found, 2 could not do the job.
)";

class HelpFormatter : public CLI::Formatter {
 public:
  HelpFormatter() { column_width(26); }
  std::string make_usage(const CLI::App* /*app*/, std::string /*name*/) const override {
    return std::string("\n") + kUsage + "\n";
  }
  std::string make_group(std::string group, bool is_positional,
                         std::vector<const CLI::Option*> options) const override {
    // The base class puts an empty line before each group and another between them.
    return Formatter::make_group(group, is_positional, options).substr(1);
  }
  std::string make_positionals(const CLI::App* /*app*/) const override { return {}; }
  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_type_size() == 0 ? "" : " " + option->get_type_name();
  }
};

[[noreturn]] void bad_usage(const std::string& problem) {
  throw Refusal(problem + " (see camlet --help)");
}

template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

// Unlike CLI11's transformers, this neither shows nor accepts the numbers behind the words.
template <class Value, class Target>
CLI::Option* add_choice(CLI::App& app, const std::string& name, Target& target,
                        const Choices<Value>& choices, const std::string& purpose) {
  std::string words;
  for (const auto& choice : choices) {
    if (!words.empty()) words += &choice == &choices.back() ? " or " : ", ";
    words += choice.first;
  }
  const auto choose = [=, &target](const std::string& given) {
    const auto found = std::find_if(choices.begin(), choices.end(),
                                    [&](const auto& choice) { return choice.first == given; });
    if (found == choices.end()) bad_usage(name + " takes " + words + ", not `" + given + "`");
    target = found->second;
  };
  return app.add_option_function<std::string>(name, choose, purpose + words);
}

// CLI11 would read `010` as octal and let `-1` wrap around.
template <class Number, class Target>
CLI::Option* add_number(CLI::App& app, const std::string& name, Target& target, Number least,
                        const std::string& purpose) {
  const auto read = [=, &target](const std::string& given) {
    Number number{};
    const char* const end = given.data() + given.size();
    const auto [stop, error] = std::from_chars(given.data(), end, number);
    if (error != std::errc() || stop != end || number < least) {
      bad_usage(name + " takes a whole number from " + std::to_string(least) + " to " +
                std::to_string(std::numeric_limits<Number>::max()) + ", not `" + given + "`");
    }
    target = number;
  };
  return app.add_option_function<std::string>(name, read, purpose)->type_name("N");
}

void add_input_options(CLI::App& app, Options& options) {
  app.option_defaults()->group("Input and output");
  app.add_option("PATH", options.paths);
  app.add_option_function<std::string>(
         "-e", [&options](const std::string& text) { options.text = text; },
         "Read this text instead of a file, as .lam by default")
      ->type_name("TEXT");
  add_choice<Dialect>(app, "--dialect", options.dialect,
                      {{"ml", Dialect::Ml}, {"mli", Dialect::Interface}, {"lam", Dialect::Lambda}},
                      "For input with no known extension: ")
      ->type_name("NAME");
  app.add_option("-I", options.include_paths, "Also look for modules in this folder")
      ->type_name("DIR")
      ->allow_extra_args(false);
  app.add_option("--library-path", options.library_paths, "Look for installed libraries here first")
      ->type_name("DIR")
      ->allow_extra_args(false);
  app.add_flag("--no-system-libraries", options.no_system_libraries,
               "Do not look for those of opam and the system");
  add_choice<Format>(app, "--format", options.format,
                     {{"text", Format::Text},
                      {"json", Format::Json},
                      {"github", Format::Github},
                      {"sarif", Format::Sarif},
                      {"latex", Format::Latex}},
                     "One of ")
      ->type_name("NAME");
  add_choice<ColorChoice>(
      app, "--color", options.color,
      {{"auto", ColorChoice::Auto}, {"always", ColorChoice::Always}, {"never", ColorChoice::Never}},
      "Colour the diagnostics: ")
      ->type_name("WHEN");
}

CLI::Option* add_check_options(CLI::App& app, Options& options) {
  app.option_defaults()->group("Checking");
  CLI::Option* check =
      app.add_flag("--check")->description("Report the errors and warnings of files and folders");
  app.add_flag("--types", options.types, "Also print each file's signature")->needs(check);
  app.add_flag("--deny-warnings", options.deny_warnings, "Exit with status 1 on a warning too")
      ->needs(check);
  app.add_flag("--with-implementations", options.with_implementations,
               "Also check the .ml of each .mli")
      ->needs(check);
  add_number(app, "--jobs", options.jobs, 1U,
             "Check this many files at once (default: one per core)")
      ->needs(check);
  return check;
}

CLI::Option* add_explain_options(CLI::App& app, Options& options) {
  using explain::View;
  app.option_defaults()->group("Explaining");
  CLI::Option* view = add_choice<View>(app, "--explain", options.view,
                                       {{"derivation", View::Derivation},
                                        {"constraints", View::Constraints},
                                        {"w", View::AlgorithmW},
                                        {"why", View::Why}},
                                       "Explain a type or a type error: ")
                          ->type_name("VIEW");
  app.add_flag("--compact", options.compact, "Name each context, and fold the trivial steps away")
      ->needs(view);
  return view;
}

CLI::Option* add_evaluate_options(CLI::App& app, eval::EvaluateOptions& options) {
  Choices<eval::Strategy> strategies;
  for (const eval::StrategyInfo& each : eval::kStrategies) {
    strategies.emplace_back(each.name, each.strategy);
  }
  app.option_defaults()->group("Evaluating");
  CLI::Option* evaluate =
      app.add_flag("--eval")->description("Reduce the last item of a .lam or pure .ml file");
  for (CLI::Option* option : {
           add_choice(app, "--strategy", options.strategy, strategies, "Order of reduction: ")
               ->type_name("NAME"),
           app.add_flag("--eta", options.eta, "Use eta reduction too"),
           app.add_flag("--steps", options.steps, "Show each step with its rule and its redex"),
           app.add_option("--over", options.over, "Take each call of this function in one step")
               ->type_name("NAME")
               ->allow_extra_args(false),
           app.add_flag("--into-library", options.into_library,
                        "Show the steps inside List.map and its kind"),
           app.add_flag("--nameless", options.nameless, "Write terms with de Bruijn indices"),
           app.add_flag("--untyped", options.untyped, "Skip the type check"),
           add_number(
               app, "--fuel", options.fuel, std::uint64_t{0},
               "Give up after this many steps (default: " + std::to_string(options.fuel) + ")"),
       }) {
    option->needs(evaluate);
  }
  return evaluate;
}

CLI::Option* add_indent_options(CLI::App& app, Options& options) {
  app.option_defaults()->group("Indenting");
  CLI::Option* indent =
      app.add_flag("--indent")->description("Print the text with new indentation");
  app.add_flag("--in-place", options.in_place, "Rewrite files and folders instead")->needs(indent);
  return indent;
}

std::vector<CLI::Option*> add_server_options(CLI::App& app, Options& options) {
  app.option_defaults()->group("Language server");
  Choices<std::string> levels;
  for (const char* level : {"trace", "debug", "info", "warn", "error", "off"}) {
    levels.emplace_back(level, level);
  }
  return {
      app.add_flag("--stdio", options.stdio,
                   "Serve an editor on standard input and output (default)"),
      add_number(app, "--clientProcessId", options.server.client_process_id, 0L,
                 "End when this process does"),
      add_choice(app, "--log-level", options.server.log_level, levels, "One of ")
          ->type_name("LEVEL"),
      app.add_option("--log-file", options.server.log_file, "Log here instead of to standard error")
          ->type_name("FILE"),
  };
}

void validate_input(const Options& options) {
  const bool has_input = options.text || !options.paths.empty();
  if (options.command == Command::Serve) {
    if (has_input)
      bad_usage("say what to do with the input: --check, --explain, --eval or --indent");
    return;
  }
  if (!has_input) {
    bad_usage("no input: give a path, `-` for standard input, or -e TEXT");
  }
  if (options.text && !options.paths.empty()) bad_usage("give paths or -e, not both");
  if (options.command != Command::Check && !options.in_place && options.paths.size() > 1) {
    bad_usage("only --check and --in-place take more than one path");
  }
}

void validate_format(const Options& options) {
  if (options.format == Format::Text) return;
  if (options.command == Command::Check) {
    if (options.format == Format::Latex) {
      bad_usage("--check writes text, json, github or sarif");
    }
    if (options.format == Format::Sarif && options.types) {
      bad_usage("SARIF has no place for --types");
    }
  } else if (options.command != Command::Explain && options.command != Command::Evaluate) {
    bad_usage("--format requires --check, --explain or --eval");
  } else if (options.format != Format::Json && options.format != Format::Latex) {
    bad_usage("--explain and --eval write text, json or latex");
  }
}

}  // namespace

Options parse_options(int argc, const char* const* argv) {
  Options options;
  CLI::App app("Camlet: a language server and checker for a small ML.", "camlet");
  app.formatter(std::make_shared<HelpFormatter>());
  app.footer(kFooter);
  app.set_help_flag("-h,--help", "Print this help");
  app.set_version_flag("--version", "camlet " CAMLET_VERSION, "Print the version");
  CLI::Option* check = add_check_options(app, options);
  CLI::Option* project = app.add_flag("--project")
                             ->description("Say which project and libraries a file uses")
                             ->excludes(check);
  CLI::Option* explain = add_explain_options(app, options)->excludes(check, project);
  CLI::Option* evaluate =
      add_evaluate_options(app, options.evaluation)->excludes(check, project, explain);
  CLI::Option* indent =
      add_indent_options(app, options)->excludes(check, project, explain, evaluate);
  add_input_options(app, options);
  for (CLI::Option* option : add_server_options(app, options)) {
    option->excludes(check, project, explain, evaluate, indent);
  }

  try {
    app.parse(argc, argv);
    if (*check) options.command = Command::Check;
    if (*explain) options.command = Command::Explain;
    if (*evaluate) options.command = Command::Evaluate;
    if (*indent) options.command = Command::Indent;
    if (*project) options.command = Command::Project;
    for (std::string& path : options.paths) path = os::spelled(path);
    validate_input(options);
    validate_format(options);
    if (!options.evaluation.over.empty() && options.evaluation.strategy != eval::Strategy::Value) {
      bad_usage("--over requires --strategy value");
    }
  } catch (const CLI::CallForHelp&) {
    return {.command = Command::Print, .printed = app.help()};
  } catch (const CLI::CallForVersion& version) {
    return {.command = Command::Print, .printed = version.what() + std::string("\n")};
  } catch (const CLI::ParseError& error) {
    bad_usage(error.what());
  }
  return options;
}

}  // namespace camlet::cli
