camlet_test(cli camlet_cli)

# Each test_NAME.py runs the executable as a user would.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(environment CAMLET=$<TARGET_FILE:camlet>)
if(CMAKE_CXX_FLAGS MATCHES -fsanitize)
  list(APPEND environment CAMLET_SANITIZED=1)
elseif(CMAKE_BUILD_TYPE STREQUAL Release)
  list(APPEND environment CAMLET_OPTIMISED=1)
endif()
file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
foreach(script ${scripts})
  string(REGEX REPLACE ".*/test_(.*)\\.py" "cli-\\1" name ${script})
  add_test(NAME ${name} COMMAND Python3::Interpreter ${script})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}"
    SKIP_REGULAR_EXPRESSION "\nOK \\(skipped=")
endforeach()
