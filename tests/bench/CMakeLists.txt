# Only that the benchmark still runs and gets right answers. No test depends on a time.
add_test(NAME bench-runs COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run --smoke $<TARGET_FILE:camlet>)
