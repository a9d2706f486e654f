# VS Code needs a browser and npm packages, so it is run apart: tests/editors/run BINARY vscode
foreach(editor neovim emacs)
  add_test(NAME ${editor} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run ${PROJECT_BINARY_DIR}/camlet ${editor})
endforeach()
