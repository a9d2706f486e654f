file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
if(EMSCRIPTEN)
  # server/wasm stands in for these.
  list(FILTER sources EXCLUDE REGEX "/(run|stdio_transport)\\.cpp$")
endif()
add_library(camlet_lsp STATIC ${sources})
target_link_libraries(camlet_lsp
  PUBLIC camlet_protocol camlet_core
  PRIVATE camlet_files camlet_spdlog Boost::headers)
target_compile_definitions(camlet_lsp PRIVATE FMT_HEADER_ONLY SPDLOG_FMT_EXTERNAL)

# The handlers share one compilation of the JSON library. Asio and spdlog each get their own.
set_target_properties(camlet_lsp PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(log.cpp stdio_transport.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
