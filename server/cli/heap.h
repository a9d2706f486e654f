#pragma once

namespace camlet::cli {

enum class Lifetime : bool { Short, Long };

// Lets the heap grow in large steps and huge pages, and in a short run never shrink. Otherwise page
// faults take a good part of the time to read a large file, library or project.
void favour_speed_over_memory(Lifetime run);

}  // namespace camlet::cli
