add_compile_definitions(CAMLET_VERSION="${PROJECT_VERSION}")

# These sources are mostly library templates: slow to optimise, and not where tests spend their time.
add_compile_options($<$<CONFIG:Sanitize>:-O0>)

add_subdirectory(files)
add_subdirectory(cli)
add_subdirectory(lsp)

add_executable(camlet main.cpp)
target_link_libraries(camlet PRIVATE camlet_cli camlet_lsp)

# One file that runs anywhere, and starts without the dynamic loader's work.
if(CMAKE_BUILD_TYPE STREQUAL Release AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  option(CAMLET_STATIC "Link the executable statically" ON)
  if(CAMLET_STATIC)
    target_link_options(camlet PRIVATE -static)
  endif()
endif()
