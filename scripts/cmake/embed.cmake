set(entries "")
foreach(name IN LISTS FILES)
  file(READ ${ROOT}/${name} text)
  string(APPEND entries "{\"${name}\", R\"embedded(${text})embedded\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"core/embedded.hpp\"
const std::map<std::string_view, std::string_view>& pleinair::embedded_files() {
  static const std::map<std::string_view, std::string_view> files = {\n${entries}};
  return files;
}
")
