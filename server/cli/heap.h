#pragma once

namespace camlet::cli {

// For a run that ends soon: lets the heap grow in large steps and huge pages, and never shrink.
// Otherwise page faults take a good part of the time to check a large file.
void favour_speed_over_memory();

}  // namespace camlet::cli
