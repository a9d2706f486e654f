camlet_test(syntax rapidcheck)
