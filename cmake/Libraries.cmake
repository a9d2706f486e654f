# The libraries of the native build. cmake/wasm/Libraries.cmake gives the same targets.
find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(spdlog REQUIRED)
find_package(fmt REQUIRED)
find_package(tsl-robin-map 1 REQUIRED)

find_library(UTF8PROC_LIBRARY NAMES libutf8proc.a utf8proc REQUIRED)
add_library(camlet_utf8proc INTERFACE)
target_link_libraries(camlet_utf8proc INTERFACE ${UTF8PROC_LIBRARY})

# Header-only, so that the binary needs no shared library. Debian's target for it would still link
# fmt's, so only the headers are taken.
add_library(camlet_spdlog INTERFACE)
target_include_directories(camlet_spdlog SYSTEM INTERFACE
  $<TARGET_PROPERTY:spdlog::spdlog_header_only,INTERFACE_INCLUDE_DIRECTORIES>
  $<TARGET_PROPERTY:fmt::fmt-header-only,INTERFACE_INCLUDE_DIRECTORIES>)
