find_package(Boost 1.74 REQUIRED)
find_package(spdlog REQUIRED)
find_package(fmt REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(camlet_lsp STATIC ${sources})
target_link_libraries(camlet_lsp
  PUBLIC camlet_protocol camlet_core
  PRIVATE camlet_files Boost::headers)

# Header-only, so that the binary needs no shared library. Debian's target for it would still link
# fmt's, so only the headers are taken.
target_include_directories(camlet_lsp SYSTEM PRIVATE
  $<TARGET_PROPERTY:spdlog::spdlog_header_only,INTERFACE_INCLUDE_DIRECTORIES>
  $<TARGET_PROPERTY:fmt::fmt-header-only,INTERFACE_INCLUDE_DIRECTORIES>)
target_compile_definitions(camlet_lsp PRIVATE FMT_HEADER_ONLY SPDLOG_FMT_EXTERNAL)

# The handlers share one compilation of the JSON library. Asio and spdlog each get their own.
set_target_properties(camlet_lsp PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(log.cpp stdio_transport.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
