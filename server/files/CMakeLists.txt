file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(camlet_files STATIC ${sources})
target_link_libraries(camlet_files PUBLIC camlet_core)
