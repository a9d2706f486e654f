camlet_test(oracle)
