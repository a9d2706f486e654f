camlet_test(ide)
