#pragma once

namespace camlet::cli {

// Lets the heap grow in large steps and huge pages, and seldom shrink.
// Otherwise page faults take a good part of the time to read a large file or library.
void favour_speed_over_memory();
// Extends that to what the heap has grown by since.
void keep_heap_in_huge_pages();

}  // namespace camlet::cli
