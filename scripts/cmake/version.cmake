set(commit "")
if(EXISTS ${ROOT}/.git)
  execute_process(COMMAND git -C ${ROOT} describe --always --dirty --abbrev=12 --exclude=*
                  OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()
if(NOT commit)
  set(commit unknown)
endif()

# A commit that touches only docs, tests or the command line leaves rendered frames current.
file(GLOB_RECURSE sources RELATIVE ${ROOT} ${ROOT}/shaders/* ${ROOT}/src/*)
list(FILTER sources EXCLUDE REGEX "^src/(cli|compare|selftest)/")
set(hashes "")
foreach(name IN LISTS sources)
  file(SHA1 ${ROOT}/${name} hash)
  string(APPEND hashes ${hash})
endforeach()
string(SHA1 digest "${hashes}")

file(CONFIGURE OUTPUT ${OUTPUT} CONTENT "#include \"core/version.hpp\"
std::string_view pleinair::version_number() { return \"${VERSION}\"; }
std::string_view pleinair::version_commit() { return \"${commit}\"; }
std::string_view pleinair::renderer_digest() { return \"${digest}\"; }
")
