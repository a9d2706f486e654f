add_compile_definitions(CAMLET_VERSION="${PROJECT_VERSION}")

add_subdirectory(files)
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/lsp/CMakeLists.txt)
  add_subdirectory(lsp)
endif()
