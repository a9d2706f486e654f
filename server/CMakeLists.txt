add_compile_definitions(CAMLET_VERSION="${PROJECT_VERSION}")

# These sources are mostly library templates: slow to optimise, and not where tests spend their time.
add_compile_options($<$<CONFIG:Sanitize>:-O0>)

add_subdirectory(files)
add_subdirectory(cli)
add_subdirectory(lsp)

if(EMSCRIPTEN)
  add_executable(camlet command.cpp wasm/exports.cpp wasm/host.cpp wasm/os.cpp)
  # The bare module, with none of Emscripten's JavaScript: wasm/module.ts is its host.
  set_target_properties(camlet PROPERTIES SUFFIX .wasm)
  target_link_options(camlet PRIVATE --no-entry -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=4MB
    -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0)
else()
  add_executable(camlet command.cpp main.cpp)
endif()
target_link_libraries(camlet PRIVATE camlet_cli camlet_lsp)

# One file that runs anywhere, and starts without the dynamic loader's work.
if(CMAKE_BUILD_TYPE STREQUAL Release AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  option(CAMLET_STATIC "Link the executable statically" ON)
  if(CAMLET_STATIC)
    target_link_options(camlet PRIVATE -static)
  endif()
endif()
