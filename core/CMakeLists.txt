# One library per folder, camlet_<folder>. Each may use only the folders before it.
set(earlier Threads::Threads Boost::headers tsl::robin_map)
foreach(folder base text diagnostics syntax types infer checks messages stdlib blame project workspace indent ide present explain eval)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(sources)
    add_library(camlet_${folder} STATIC ${sources})
    target_link_libraries(camlet_${folder} PUBLIC ${earlier})
    include(${folder}/extra.cmake OPTIONAL)
    set(earlier camlet_${folder})
  endif()
endforeach()

add_library(camlet_core INTERFACE)
target_link_libraries(camlet_core INTERFACE ${earlier})
