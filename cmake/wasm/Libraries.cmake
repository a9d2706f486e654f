# The libraries of the WebAssembly build: the system's own headers, searched after Emscripten's.
find_path(CAMLET_HEADERS nlohmann/json.hpp PATHS /usr/include /usr/local/include ENV CMAKE_PREFIX_PATH
  PATH_SUFFIXES include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
add_compile_options(-idirafter${CAMLET_HEADERS})
foreach(target Threads::Threads Boost::headers CLI11::CLI11 nlohmann_json::nlohmann_json tsl::robin_map
    camlet_spdlog)
  add_library(${target} INTERFACE IMPORTED)
endforeach()

if(CMAKE_CXX_COMPILER_VERSION VERSION_LESS 16)
  set(compat ${CMAKE_CURRENT_LIST_DIR}/compat)
  add_compile_options(-isystem${compat} -includemissing.h)
endif()

# utf8proc comes only as machine code, so its answers are tabulated on this machine.
find_program(CAMLET_NATIVE_CXX c++ NO_CMAKE_FIND_ROOT_PATH REQUIRED)
set(tabulate ${CMAKE_CURRENT_LIST_DIR}/tabulate_unicode.cpp)
add_custom_command(OUTPUT unicode_runs.inc DEPENDS ${tabulate}
  COMMAND ${CAMLET_NATIVE_CXX} ${tabulate} -idirafter${CAMLET_HEADERS} -L${CAMLET_HEADERS}/../lib -lutf8proc
    -o tabulate_unicode
  COMMAND ./tabulate_unicode >unicode_runs.inc)
add_library(camlet_utf8proc STATIC ${CMAKE_CURRENT_LIST_DIR}/unicode.cpp unicode_runs.inc)
target_include_directories(camlet_utf8proc PRIVATE ${PROJECT_BINARY_DIR})
