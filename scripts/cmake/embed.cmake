set(entries "")
foreach(name IN LISTS FILES)
  if(name MATCHES "\\.png$")
    file(READ ${ROOT}/${name} digits HEX)
    file(SIZE ${ROOT}/${name} size)
    string(REGEX REPLACE "(..)" "\\\\x\\1" escapes "${digits}")
    string(APPEND entries "{\"${name}\", {\"${escapes}\", ${size}}},\n")
  else()
    file(READ ${ROOT}/${name} text)
    string(APPEND entries "{\"${name}\", R\"embedded(${text})embedded\"},\n")
  endif()
endforeach()
file(WRITE ${OUTPUT} "#include \"core/embedded.hpp\"
const std::map<std::string_view, std::string_view>& pleinair::embedded_files() {
  static const std::map<std::string_view, std::string_view> files = {\n${entries}};
  return files;
}
")
