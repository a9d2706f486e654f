camlet_test(analysis)
