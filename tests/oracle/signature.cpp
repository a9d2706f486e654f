#include "tests/oracle/signature.h"

#include <algorithm>
#include <cctype>
#include <map>

namespace camlet::oracle {
namespace {

bool is_word_character(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '\'';
}

// Camlet ignores attributes such as `[@@noalloc]`, and so does not print them.
std::string without_attributes(std::string_view signature) {
  std::string text(signature);
  for (std::size_t at = text.find("[@"); at != std::string::npos; at = text.find("[@", at)) {
    text.erase(at, text.find(']', at) + 1 - at);
  }
  return text;
}

// Words, strings and single marks, without the `/2` that ocamlc puts after a hidden name.
std::vector<std::string> tokens_of(std::string_view text) {
  std::vector<std::string> tokens;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at++;
    if (text[start] == '"') {
      at = std::min(text.find('"', at), text.size() - 1) + 1;
      tokens.emplace_back(text.substr(start, at - start));
    } else if (is_word_character(text[start])) {
      while (at < text.size() && is_word_character(text[at])) ++at;
      tokens.emplace_back(text.substr(start, at - start));
      if (text.substr(at, 1) == "/") at += 2;
    } else if (text[start] > ' ') {
      tokens.emplace_back(1, text[start]);
    }
  }
  return tokens;
}

std::string declared_name(const std::vector<std::string>& tokens, std::size_t keyword) {
  auto next = tokens.begin() + static_cast<std::ptrdiff_t>(keyword) + 1;
  if (tokens[keyword] == "module") return *next == "type" ? next[1] : *next;
  if (tokens[keyword] == "exception") return "exception " + *next;
  if (tokens[keyword] == "type" || tokens[keyword] == "and") {
    return "type " + *std::find_if(next, tokens.end(), [](const std::string& token) {
             return std::islower(static_cast<unsigned char>(token[0])) != 0 && token != "nonrec";
           });
  }
  if (*next != "(") return *next;
  std::string name;
  while (*++next != ")") name += *next;
  return name;
}

// Weak variables cannot be written in a signature, so an abstract type stands for them.
std::string as_source(std::string_view signature) {
  std::string text = without_attributes(signature);
  for (std::size_t at = text.find("'_"); at != std::string::npos; at = text.find("'_", at + 1)) {
    if (at > 0 && is_word_character(text[at - 1])) continue;
    const auto start = text.begin() + static_cast<std::ptrdiff_t>(at);
    text.replace(start, std::find_if_not(start, text.end(), is_word_character), "weak__");
  }
  // ocamlc prints `type t = Stdlib.t` as `type t = t`, which it would read as a cycle.
  for (std::size_t at = text.find("type "); at != std::string::npos;
       at = text.find("type ", at + 1)) {
    const std::vector<std::string> next = tokens_of(text.substr(at, 80));
    if (next.size() > 3 && next[2] == "=" && next[1] == next[3]) text.insert(at + 5, "nonrec ");
  }
  return text;
}

}  // namespace

std::vector<SignatureItem> signature_items(std::string_view signature) {
  const std::vector<std::string> tokens = tokens_of(without_attributes(signature));
  std::vector<SignatureItem> items;
  std::vector<std::size_t> enclosing;
  std::size_t current = 0;
  std::map<std::string, std::size_t> variables;
  std::map<std::string, std::size_t> weak_variables;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    std::string token = tokens[i];
    if (token == "val" || token == "external" || token == "exception" || token == "module" ||
        token == "and" || (token == "type" && (i == 0 || tokens[i - 1] != "module"))) {
      const std::string prefix = enclosing.empty() ? "" : items[enclosing.back()].name + '.';
      current = items.size();
      items.push_back({prefix + declared_name(tokens, i), {}});
      variables.clear();
    } else if (token == "sig") {
      enclosing.push_back(current);
    } else if (token == "end") {
      current = enclosing.back();
      enclosing.pop_back();
    } else if (token.starts_with("'_")) {
      token =
          "'_" + std::to_string(weak_variables.emplace(token, weak_variables.size()).first->second);
    } else if (token.starts_with('\'')) {
      token = '\'' + std::to_string(variables.emplace(token, variables.size()).first->second);
    }
    items.at(current).text += token + ' ';
  }
  return items;
}

std::string mutual_inclusion(std::string_view one, std::string_view other) {
  return "type weak__\nmodule type One__ = sig\n" + as_source(one) +
         "end\nmodule type Other__ = sig\n" + as_source(other) +
         "end\nmodule Same__ : sig module type S = One__ end = struct module type S = Other__ "
         "end\n";
}

}  // namespace camlet::oracle
