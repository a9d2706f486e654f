#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace camlet::oracle {

struct SignatureItem {
  std::string name;  // With the modules around it: `S.find`, `type t`, `exception Empty`.
  // Tokens with one space between, and type variables numbered by first use. The members of a
  // module are items of their own, which follow it.
  std::string text;
  bool operator==(const SignatureItem&) const = default;
};

// Of a signature without comments, as `ocamlc -i` or `--types` prints it.
[[nodiscard]] std::vector<SignatureItem> signature_items(std::string_view signature);

// A program that ocamlc accepts if each signature includes the other, with items in one order.
[[nodiscard]] std::string mutual_inclusion(std::string_view one, std::string_view other);

}  // namespace camlet::oracle
