#pragma once

namespace camlet::cli {

// For a run that ends soon: lets the heap grow in large steps and huge pages, and never shrink.
// Otherwise page faults take a good part of the time to check a large file.
void favour_speed_over_memory();
// Extends that to what the heap has grown by since.
void keep_heap_in_huge_pages();

// For the server: the same only past the heap's first megabytes, which is all that most need.
void use_huge_pages_once_large();

}  // namespace camlet::cli
