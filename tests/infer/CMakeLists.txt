camlet_test(infer)
