// Prints each run of code points that share a category and a width, for unicode.cpp.
#include <utf8proc.h>

#include <cstdio>
#include <utility>

int main() {
  std::pair<int, int> last{-1, -1};
  for (int code = 0; code <= 0x110000; ++code) {
    const std::pair<int, int> now{utf8proc_category(code), utf8proc_charwidth(code)};
    if (now != last) std::printf("{%d, %d, %d},\n", code, now.first, now.second);
    last = now;
  }
}
