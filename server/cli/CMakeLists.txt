file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(camlet_cli STATIC ${sources})
target_link_libraries(camlet_cli
  PUBLIC camlet_files
  PRIVATE camlet_protocol CLI11::CLI11 nlohmann_json::nlohmann_json camlet_utf8proc)
