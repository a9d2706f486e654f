camlet_test(blame camlet_files)
