include(GNUInstallDirs)

set(manual ${PROJECT_BINARY_DIR}/camlet.1)
configure_file(docs/camlet.1.in ${manual} @ONLY)

install(TARGETS camlet)
install(FILES ${manual} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES README.md CONTRIBUTING.md LICENSE THIRD-PARTY-NOTICES.txt DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES /usr/share/common-licenses/LGPL-2.1 DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN *.in EXCLUDE)
install(DIRECTORY editors/neovim editors/emacs DESTINATION ${CMAKE_INSTALL_DATADIR}/camlet)

set(CPACK_GENERATOR DEB TGZ)
string(TOLOWER camlet-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}
  CPACK_PACKAGE_FILE_NAME)
set(CPACK_PACKAGE_CONTACT Camlet CACHE STRING "The Maintainer field of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION
  "Camlet gives types and errors for OCaml and for a pure lambda calculus, in
editors and on the command line. It needs no configuration, no build step
and no OCaml installation.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
if(NOT CAMLET_STATIC)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
endif()
include(CPack)
