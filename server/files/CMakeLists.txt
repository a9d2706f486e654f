file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(EMSCRIPTEN)
  # server/wasm stands in for it.
  list(FILTER sources EXCLUDE REGEX "/posix\\.cpp$")
endif()
add_library(camlet_files STATIC ${sources})
target_link_libraries(camlet_files PUBLIC camlet_core)
