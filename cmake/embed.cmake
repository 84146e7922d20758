# bowline_embed(TARGET FILES...) puts each file in the binary as FOLDER/NAME, where FOLDER is the last
# folder of its path. The assembler reads the bytes, which is far quicker than compiling them as arrays.
# That of WebAssembly cannot, but its compiler has #embed.
function(bowline_embed target)
  if(WIN32)
    set(constants .rdata)
  else()
    set(constants .rodata)
    set(local "__attribute__((visibility(\"hidden\")))")
  endif()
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
    if(EMSCRIPTEN)
      string(APPEND blobs "static const char ${symbol}[] = {\n#embed \"${path}\"\n};\n")
    else()
      string(APPEND blobs
        "asm(\".section ${constants}\\n.balign 16\\n${symbol}: .incbin \\\"${path}\\\"\\n.text\");\n"
        "extern \"C\" ${local} const char ${symbol}[];\n")
    endif()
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
  if(EMSCRIPTEN)
    target_compile_options(${target} PRIVATE -funsigned-char -Wno-c23-extensions)
  endif()
endfunction()
