camlet_test(blame)
