#include "core/types/print/signature_printer.h"

#include "core/base/stack.h"
#include "core/types/modules/substitution.h"
#include "core/types/print/type_names.h"

namespace camlet {
namespace {

constexpr std::size_t kLineWidth = 77;

std::string indented(std::string_view text) {
  // Otherwise the text would grow with the square of its depth.
  static const std::string deepest(64, ' ');
  std::string out;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
    out.append(line.starts_with(deepest) ? "" : "  ").append(line);
    text.remove_prefix(line.size());
  }
  return out;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string out;
  for (const std::string& part : parts) {
    if (&part != parts.data()) out += separator;
    out += part;
  }
  return out;
}

bool fits(std::string_view head, std::string_view body) {
  return head.size() + body.size() <= kLineWidth && body.find('\n') == std::string_view::npos;
}

// `head body` on one line if it fits, or else with the body indented below.
std::string hang(const std::string& head, const std::string& body) {
  return fits(head, body) ? head + " " + body : head + "\n" + indented(body);
}

class SignaturePrinter {
 public:
  SignaturePrinter(const SymbolTable& symbols, std::size_t max_nodes)
      : symbols_(symbols), names_(symbols), types_(symbols, max_nodes), parts_left_(max_nodes) {
    types_.name_types_with([this](const Path* type) { return names_.spell(type); });
  }

  std::vector<std::string> signature(std::span<const Entry> entries) {
    std::vector<std::string> items;
    Namespace previous = Namespace::Value;
    const std::size_t outer = names_.depth();
    for (std::size_t i = 0; i < entries.size(); ++i) {
      const Entry& item = entries[i];
      if ((item.path != nullptr && !declares_path(item)) || item.name == Symbol::Anything) continue;
      if (item.newer) continue;
      if (is_cut(items)) break;
      const bool is_type = item.space == Namespace::Type;
      const bool joined = item.joined && previous == item.space;
      if (!joined) names_.end_group();
      if (is_type && !joined) declare_group(entries.subspan(i));
      if (joined && item.space == Namespace::Constructor) {
        items.back() += " | " + constructor(item.path->decl().constructors[0]);
      } else {
        items.push_back(disambiguated(item, joined));
      }
      previous = item.space;
    }
    names_.end_group();
    names_.drop_to(outer);
    return items;
  }

  std::string entry(const Entry& entry, bool joined) {
    types_.forget_variables();
    switch (entry.space) {
      case Namespace::Value: return value(entry);
      case Namespace::Type:
        return type_declaration(joined ? "and " : entry.nonrec ? "type nonrec " : "type ", entry);
      case Namespace::Constructor:
      case Namespace::Field: return part_of_type(entry);
      case Namespace::Module: {
        const ModuleType* type = entry.path->module_type();
        const char* sign = type->kind == ModuleType::Kind::Alias ? " =" : " :";
        return hang((joined            ? "and "
                     : entry.recursive ? "module rec "
                                       : "module ") +
                        name(entry.name) + sign,
                    module_type(type));
      }
      case Namespace::ModuleType: {
        const std::string head = "module type " + name(entry.name);
        const ModuleType* definition = entry.path->module_type();
        return definition == nullptr ? head : hang(head + " =", module_type(definition));
      }
      default: return "";
    }
  }

 private:
  void declare_group(std::span<const Entry> from) {
    for (const Entry& each : from) {
      if (each.space != Namespace::Type && each.path != nullptr && !declares_path(each)) continue;
      if (each.space != Namespace::Type || (&each != from.data() && !each.joined)) return;
      names_.declare(each.path);
    }
  }

  std::string disambiguated(const Entry& item, bool joined) {
    names_.begin_item();
    const std::string text = entry(item, joined);
    // A name that was written before its namesake came up needs its number too.
    const bool has_items = item.space == Namespace::Module || item.space == Namespace::ModuleType;
    return names_.met_namesakes() && !has_items ? entry(item, joined) : text;
  }

  std::string name(Symbol symbol) const {
    return symbol == Symbol::Cons ? "(::)" : std::string(symbols_.text(symbol));
  }

  // Counts one more part of a list, and ends the list with `...` when too many have been printed.
  bool is_cut(std::vector<std::string>& parts) {
    if (parts_left_ == 0) parts.emplace_back("...");
    return parts_left_ == 0 || (--parts_left_, false);
  }

  std::string value(const Entry& entry) {
    const std::string head = print_value_name(symbols_, entry.name) + " :";
    const std::string type = types_.print(entry.type);
    if (entry.external == Symbol::None) return "val " + head + " " + type;
    return "external " + head + " " + type + " = " + name(entry.external);
  }

  std::string part_of_type(const Entry& entry) {
    const TypeDecl& decl = entry.path->decl();
    for (Type* param : decl.params) types_.reserve_names(param);
    if (entry.space == Namespace::Field) return field(types_, decl.fields[entry.index]);
    std::string head;
    if (decl.extended != nullptr) {
      head =
          "type " + parameters(decl) +
          print_path(symbols_, decl.extended->path == nullptr ? entry.path : decl.extended->path) +
          (decl.is_private ? " += private " : " += ");
    } else if (decl.kind == TypeDecl::Kind::Exception) {
      head = "exception ";
    }
    return head + constructor(decl.constructors[entry.index]);
  }

  std::string parameters(const TypeDecl& decl) {
    const bool abstract = decl.kind == TypeDecl::Kind::Abstract &&
                          (decl.manifest == nullptr || decl.is_private_row());
    const bool extends = decl.kind == TypeDecl::Kind::Exception;
    const bool declares_variance =
        !extends && (decl.is_private || abstract || decl.is_gadt() ||
                     (decl.kind == TypeDecl::Kind::Open && decl.manifest == nullptr));
    for (Type* param : decl.params) types_.reserve_names(param);
    std::vector<std::string> parts;
    for (std::uint32_t i = 0; i < decl.params.size(); ++i) {
      const Variance variance = decl.variance[i];
      std::string part;
      if ((declares_variance || decl.constraint_on(i) != nullptr) &&
          variance.positive != variance.negative)
        part = variance.positive ? "+" : "-";
      if (abstract && variance.injective) part += "!";
      const bool unnamed = decl.params[i]->name == Symbol::Underscore && decl.manifest == nullptr &&
                           decl.constraints.empty();
      parts.push_back(part + (unnamed ? "_" : types_.print(decl.params[i])));
    }
    if (parts.empty()) return "";
    return parts.size() == 1 ? parts[0] + " " : "(" + joined(parts, ", ") + ") ";
  }

  std::string type_declaration(const char* keyword, const Entry& entry) {
    const TypeDecl& decl = entry.path->decl();
    std::string text = definition(keyword, entry);
    std::vector<Type*> constrained;
    for (const Constraint& each : decl.constraints) constrained.push_back(each.type);
    types_.share_rows_among(constrained);
    for (const Constraint& each : decl.constraints) {
      text += " constraint " + types_.print(decl.params[each.parameter]);
      text += " = " + types_.print(each.type);
    }
    if (decl.immediate) text += " [@@immediate]";
    return decl.unboxed ? text + " [@@unboxed]" : text;
  }

  std::string definition(const char* keyword, const Entry& entry) {
    const TypeDecl& decl = entry.path->decl();
    std::string head = keyword + parameters(decl) + name(entry.name);
    const char* const equals = decl.is_private ? " = private" : " =";
    const bool has_body = decl.kind == TypeDecl::Kind::Variant ||
                          decl.kind == TypeDecl::Kind::Record || decl.kind == TypeDecl::Kind::Open;
    if (decl.manifest != nullptr) {
      head += (has_body ? " =" : equals) +
              (" " + (decl.is_private_row() ? types_.print_private_row(decl.manifest)
                                            : types_.print(decl.manifest)));
    }
    if (!has_body) return head;
    head += equals;
    if (decl.kind == TypeDecl::Kind::Open) return head + " ..";
    if (decl.kind == TypeDecl::Kind::Record) {
      const std::vector<std::string> parts = fields(types_, decl.fields);
      const std::string line = "{ " + joined(parts, " ") + " }";
      if (fits(head, line)) return head + " " + line;
      return head + " {\n" + indented(joined(parts, "\n")) + "\n}";
    }
    std::vector<std::string> parts;
    for (const ConstructorDecl& each : decl.constructors) {
      if (is_cut(parts)) break;
      parts.push_back(constructor(each));
    }
    const std::string line = parts.empty() ? "|" : joined(parts, " | ");
    return fits(head, line) ? head + " " + line : head + "\n    " + joined(parts, "\n  | ");
  }

  std::string constructor(const ConstructorDecl& decl) {
    if (decl.result == nullptr)
      return decl.args.empty() ? name(decl.name)
                               : name(decl.name) + " of " + arguments(types_, decl);
    // Its variables are its own.
    TypePrinter local = types_;
    local.forget_variables();
    for (Type* variable : decl.variables) local.reserve_names(variable);
    std::vector<Type*> parts = decl.args;
    parts.push_back(decl.result);
    local.share_rows_among(parts);
    const std::string head =
        name(decl.name) + " : " + (decl.args.empty() ? "" : arguments(local, decl) + " -> ");
    return head + local.print_atom(decl.result);
  }

  std::string arguments(TypePrinter& printer, const ConstructorDecl& decl) {
    if (!decl.fields.empty()) return "{ " + joined(fields(printer, decl.fields), " ") + " }";
    std::vector<std::string> parts;
    parts.reserve(decl.args.size());
    for (Type* arg : decl.args) parts.push_back(printer.print_atom(arg));
    return joined(parts, " * ");
  }

  std::vector<std::string> fields(TypePrinter& printer, const std::vector<FieldDecl>& decls) {
    std::vector<std::string> parts;
    for (const FieldDecl& each : decls) {
      if (is_cut(parts)) break;
      parts.push_back(field(printer, each) + ";");
    }
    return parts;
  }

  std::string field(TypePrinter& printer, const FieldDecl& decl) {
    const std::string head = (decl.is_mutable ? "mutable " : "") + name(decl.name) + " : ";
    if (decl.quantified == 0) return head + printer.print(decl.type);
    // Each field numbers its own variables, so their names must not outlive it.
    TypePrinter local = printer;
    std::vector<Type> variables(decl.quantified, {.kind = TypeKind::Bound});
    std::vector<Type*> parts{decl.type};
    for (std::uint32_t i = 0; i < decl.quantified; ++i) {
      variables[i].index = decl.first_quantified + i;
      parts.push_back(&variables[i]);
    }
    local.share_rows_among(parts);
    const std::string type = local.print(decl.type);
    std::vector<std::string> names;
    names.reserve(variables.size());
    for (Type& variable : variables) names.push_back(local.print(&variable));
    return head + joined(names, " ") + ". " + type;
  }

  std::string module_type(const ModuleType* type) {
    switch (type->kind) {
      case ModuleType::Kind::Unknown: return "_";
      case ModuleType::Kind::Named:
      case ModuleType::Kind::Alias: return print_path(symbols_, type->path);
      case ModuleType::Kind::Functor: return deep([&] { return functor(*type); });
      case ModuleType::Kind::Signature: break;
    }
    const std::vector<std::string> items = deep([&] { return signature(type->entries); });
    if (items.empty()) return "sig end";
    const std::string line = joined(items, " ");
    if (fits("  sig  end", line)) return "sig " + line + " end";
    return "sig\n" + indented(joined(items, "\n")) + "\nend";
  }

  std::string functor(const ModuleType& type) {
    if (is_nameless(type)) {
      const ModuleType* parameter = type.path->module_type();
      const std::string text = module_type(parameter);
      const bool wrapped = parameter->kind == ModuleType::Kind::Functor;
      return hang((wrapped ? "(" + text + ")" : text) + " ->", module_type(type.result));
    }
    std::string head = "functor";
    const ModuleType* rest = &type;
    for (; rest->kind == ModuleType::Kind::Functor && !is_nameless(*rest); rest = rest->result) {
      Path* const parameter = rest->path;
      head += parameter == nullptr ? " ()"
                                   : " (" + name(parameter->name) + " : " +
                                         module_type(parameter->module_type()) + ")";
    }
    return hang(head + " ->", module_type(rest));
  }

  static bool is_nameless(const ModuleType& functor) {
    return functor.path != nullptr &&
           (functor.path->name == Symbol::None || functor.path->name == Symbol::Underscore);
  }

  const SymbolTable& symbols_;
  TypeNames names_;
  TypePrinter types_;
  std::size_t parts_left_;
};

}  // namespace

std::string print_entry(const SymbolTable& symbols, const Entry& entry, std::size_t max_nodes) {
  return SignaturePrinter(symbols, max_nodes).entry(entry, false);
}

std::string print_signature(const SymbolTable& symbols, std::span<const Entry> entries) {
  std::string text;
  for (const std::string& item :
       SignaturePrinter(symbols, TypePrinter::kWhole).signature(entries)) {
    text.append(item).append("\n");
  }
  return text;
}

}  // namespace camlet
