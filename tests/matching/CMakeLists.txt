camlet_test(matching)
