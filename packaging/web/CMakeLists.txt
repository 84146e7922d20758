set(page ${PROJECT_SOURCE_DIR}/src/platform/web/page)
# An engine optimises a function only between its calls, so a large one that is folded into its caller may never be.
set(common -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=40
  -fwasm-exceptions -sSUPPORT_LONGJMP=wasm -lembind -sDYNAMIC_EXECUTION=0 -sSTACK_SIZE=8MB
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sINITIAL_MEMORY=48MB -Wno-version-check
  --js-library ${CMAKE_CURRENT_SOURCE_DIR}/imports.js)

add_executable(bowline_node ${PROJECT_SOURCE_DIR}/src/main_node.cpp strings.cpp)
target_link_libraries(bowline_node PRIVATE bowline_cli bowline_warnings)
target_link_options(bowline_node PRIVATE ${common} -sENVIRONMENT=node -sNODERAWFS -sEXIT_RUNTIME
  --pre-js ${CMAKE_CURRENT_SOURCE_DIR}/node.js)
set_target_properties(bowline_node PROPERTIES OUTPUT_NAME bowline SUFFIX .cjs RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/bowline CONTENT "#!/usr/bin/env node\nimport(\"./bowline.cjs\");\n")
file(CHMOD ${CMAKE_BINARY_DIR}/bowline PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

add_executable(bowline_page ${PROJECT_SOURCE_DIR}/src/main_page.cpp strings.cpp)
target_link_libraries(bowline_page PRIVATE bowline_gui bowline_warnings)
target_link_options(bowline_page PRIVATE ${common} -sENVIRONMENT=web -sMODULARIZE -sEXPORT_NAME=loadProgram
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sEXPORTED_RUNTIME_METHODS=FS,callMain)

find_program(PYTHON python3 REQUIRED)
file(GLOB parts CONFIGURE_DEPENDS ${page}/*)
add_custom_command(OUTPUT ${CMAKE_BINARY_DIR}/index.html DEPENDS bowline_page make_page.py ${parts}
  COMMAND ${PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/make_page.py ${page} $<TARGET_FILE:bowline_page> ${CMAKE_BINARY_DIR}/index.html)
add_custom_target(bowline ALL DEPENDS ${CMAKE_BINARY_DIR}/index.html bowline_node)
