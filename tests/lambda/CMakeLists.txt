camlet_test(lambda rapidcheck)
