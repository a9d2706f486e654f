add_compile_definitions(CAMLET_VERSION="${PROJECT_VERSION}")

# These sources are mostly library templates: slow to optimise, and not where tests spend their time.
add_compile_options($<$<CONFIG:Sanitize>:-O0>)

add_subdirectory(files)
add_subdirectory(cli)

add_executable(camlet main.cpp)
target_link_libraries(camlet PRIVATE camlet_cli)

option(CAMLET_LSP "Link the language server" ON)
option(CAMLET_LAMBDA "Link --explain and --eval" ON)
file(GLOB lsp_list CONFIGURE_DEPENDS lsp/CMakeLists.tx[t])
if(lsp_list)
  add_subdirectory(lsp)
endif()
if(lsp_list AND CAMLET_LSP)
  target_link_libraries(camlet PRIVATE camlet_lsp)
else()
  target_compile_definitions(camlet PRIVATE CAMLET_WITHOUT_LSP)
endif()
if(NOT (CAMLET_LAMBDA AND EXISTS ${PROJECT_SOURCE_DIR}/core/lambda/explain.cpp
        AND EXISTS ${PROJECT_SOURCE_DIR}/core/lambda/evaluate.cpp))
  target_compile_definitions(camlet PRIVATE CAMLET_WITHOUT_LAMBDA)
endif()

# One file that runs anywhere, and starts without the dynamic loader's work.
if(CMAKE_BUILD_TYPE STREQUAL Release AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  option(CAMLET_STATIC "Link the executable statically" ON)
  if(CAMLET_STATIC)
    target_link_options(camlet PRIVATE -static)
  endif()
endif()
