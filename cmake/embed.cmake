# bowline_embed(TARGET FILES...) puts each file in the binary as FOLDER/NAME, where FOLDER is the last
# folder of its path. The assembler reads the bytes, which is far quicker than compiling them as arrays.
function(bowline_embed target)
  set(blobs "")
  set(rows "")
  set(count 0)
  foreach(path IN LISTS ARGN)
    string(REGEX MATCH "[^/]+/[^/]+$" name ${path})
    # The hash makes the generated source change with the file, which compiler caches cannot otherwise see.
    file(SHA1 ${path} hash)
    file(SIZE ${path} size)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    set(symbol bowline_blob_${count}_${hash})
    string(APPEND blobs
      "asm(\".pushsection .rodata\\n.balign 16\\n${symbol}: .incbin \\\"${path}\\\"\\n.popsection\");\n"
      "extern \"C\" __attribute__((visibility(\"hidden\"))) const char ${symbol}[];\n")
    string(APPEND rows "    {\"${name}\", {${symbol}, ${size}}},\n")
    math(EXPR count "${count} + 1")
  endforeach()
  set(source ${CMAKE_BINARY_DIR}/generated/embedded_files.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
#include "embedded/embedded.hpp"
@blobs@
std::vector<bowline::EmbeddedFile> bowline::embedded_files() {
  return {
@rows@  };
}
]])
  target_sources(${target} PRIVATE ${source})
endfunction()
