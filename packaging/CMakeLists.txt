include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATAROOTDIR})

# Debian wants its manual pages compressed.
configure_file(bowline.1.in bowline.1 @ONLY)
execute_process(COMMAND gzip -9nkf ${CMAKE_CURRENT_BINARY_DIR}/bowline.1 COMMAND_ERROR_IS_FATAL ANY)

install(TARGETS bowline)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/bowline.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES bowline.desktop DESTINATION ${data}/applications)
install(FILES bowline.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES bowline.xml DESTINATION ${data}/mime/packages)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/assets/ DESTINATION ${data}/bowline)
install(FILES ${CMAKE_BINARY_DIR}/web/index.html DESTINATION ${data}/bowline/web OPTIONAL)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${data}/doc/bowline)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${data}/doc/bowline)
install(FILES ${PROJECT_SOURCE_DIR}/third_party/README.md DESTINATION ${data}/doc/bowline/third_party)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${data}/doc/bowline RENAME copyright)
install(FILES ${BOWLINE_NOTICES} DESTINATION ${data}/doc/bowline/third_party/notices)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME bowline)
set(CPACK_PACKAGE_CONTACT "The Bowline developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "drafting tool for graphical statics")
set(CPACK_PACKAGE_DESCRIPTION
  "Bowline constructs Maxwell diagrams, force polygons and funicular polygons,\nand checks them with a numeric solver.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# GLFW loads OpenGL as it runs, so the linker's list does not name it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS libgl1)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-dejavu-core, shared-mime-info")
# A desktop brings its own portal, and Bowline has a file dialog for those that do not. Noto has the scripts that
# DejaVu lacks, such as Devanagari.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-core, xdg-desktop-portal")
include(CPack)
