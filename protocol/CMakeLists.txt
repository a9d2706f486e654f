file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(camlet_protocol STATIC ${sources})
target_link_libraries(camlet_protocol PUBLIC nlohmann_json::nlohmann_json)
# Compiling the JSON library once is far quicker than once for each file.
set_target_properties(camlet_protocol PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
