camlet_test(server camlet_lsp)
add_dependencies(test_server camlet)
set_target_properties(test_server PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
