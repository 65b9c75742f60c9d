include(GNUInstallDirs)
set(linuxFiles ${PROJECT_SOURCE_DIR}/packaging/linux)
set(configured ${PROJECT_BINARY_DIR}/packaging)
set(documents ${CMAKE_INSTALL_DATAROOTDIR}/doc/gustbench)
configure_file(${linuxFiles}/gustbench.1.in ${configured}/gustbench.1 @ONLY)
configure_file(${linuxFiles}/metainfo.xml.in ${configured}/example.gustbench.Gustbench.metainfo.xml @ONLY)

install(TARGETS gustbench gustbench-cli)
install(FILES ${linuxFiles}/gustbench.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
install(FILES ${configured}/example.gustbench.Gustbench.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/metainfo)
install(FILES resources/icons/gustbench.svg DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps)
install(FILES ${configured}/gustbench.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY ${PROJECT_BINARY_DIR}/man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# The programs need none of these, as they hold their own copies.
install(FILES LICENSE packaging/debian/copyright DESTINATION ${documents})
install(DIRECTORY resources/docs/ DESTINATION ${documents}/manual)
install(DIRECTORY resources/programs resources/recipes resources/rigs resources/rotors DESTINATION ${documents}/examples)
