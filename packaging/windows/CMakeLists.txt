find_program(RSVG_CONVERT rsvg-convert REQUIRED)
find_program(ICOTOOL icotool REQUIRED)
set(drawing ${PROJECT_SOURCE_DIR}/packaging/bowline.svg)
set(steps "")
foreach(size 16 24 32 48 64 256)
  list(APPEND steps COMMAND ${RSVG_CONVERT} --width ${size} --height ${size} --output ${size}.png ${drawing})
endforeach()
add_custom_command(OUTPUT bowline.ico DEPENDS ${drawing} ${steps}
  COMMAND ${ICOTOOL} --create --output bowline.ico 16.png 24.png 32.png 48.png 64.png 256.png)
configure_file(bowline.rc.in bowline.rc @ONLY)
set_property(SOURCE ${CMAKE_CURRENT_BINARY_DIR}/bowline.rc PROPERTY OBJECT_DEPENDS
  ${CMAKE_CURRENT_BINARY_DIR}/bowline.ico ${CMAKE_CURRENT_SOURCE_DIR}/bowline.manifest)
add_library(bowline_resources OBJECT ${CMAKE_CURRENT_BINARY_DIR}/bowline.rc)
target_link_libraries(bowline PRIVATE bowline_resources)
set_target_properties(bowline PROPERTIES WIN32_EXECUTABLE ON)

add_executable(bowline_terminal terminal.cpp)
target_link_libraries(bowline_terminal PRIVATE bowline_warnings)
set_target_properties(bowline_terminal PROPERTIES OUTPUT_NAME bowline SUFFIX .com
  RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})

install(TARGETS bowline bowline_terminal DESTINATION .)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/assets/ ${PROJECT_SOURCE_DIR}/docs DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/third_party/README.md DESTINATION third_party)
install(FILES ${BOWLINE_NOTICES} DESTINATION third_party/notices)
install(FILES ${CMAKE_BINARY_DIR}/../web/index.html DESTINATION web OPTIONAL)
