find_package(Catch2 2 REQUIRED)

# Optimising test code would cost more time in compiling than it saves in running.
add_compile_options(-O0)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC Catch2::Catch2 camlet_core)
target_compile_definitions(test_support PUBLIC
  CATCH_CONFIG_FAST_COMPILE
  CAMLET_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  CAMLET_BINARY="${PROJECT_BINARY_DIR}/camlet")

# Builds the calling folder's sources as test_<name> and registers it with CTest.
function(camlet_test name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE test_support ${ARGN})
  add_test(NAME ${name} COMMAND test_${name})
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite ${suites})
  get_filename_component(folder ${suite} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
