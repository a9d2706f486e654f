#pragma once

namespace camlet::cli {

// Does what the command line says, and returns the exit status.
int run(int argc, const char* const* argv);

}  // namespace camlet::cli
