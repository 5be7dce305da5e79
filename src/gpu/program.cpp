#include "gpu/program.hpp"

#include <algorithm>

#include "core/embedded.hpp"
#include "core/error.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

std::string embedded_shader(const std::string& name) { return std::string(embedded_files().at("shaders/" + name)); }

/// Expands includes. GLSL names a source by a number, so `files` keeps the list.
struct Expansion {
  std::string defines;
  std::string text;
  std::vector<std::string> files;
  /// Included outside any condition, so that their guards would skip a second copy anyway.
  std::vector<std::string> settled;

  void add(const std::string& name, const std::string& source, bool conditional) {
    if (std::ranges::count(settled, name) > 0) return;
    if (!conditional) settled.push_back(name);
    const std::size_t file = files.size();
    files.push_back(name);
    if (file > 0) text += fmt::format("#line 1 {}\n", file);
    int number = 0;
    int depth = file > 0 ? -1 : 0;  // an included file's guard is no condition
    for (const std::string& line : split(source, '\n')) {
      ++number;
      depth += static_cast<int>(line.starts_with("#if")) - static_cast<int>(line.starts_with("#endif"));
      if (line.starts_with("#include \"")) {
        const std::string included = split(line, '"').at(1);
        add(included, embedded_shader(included), conditional || depth > 0);
      } else if (line.starts_with("#version")) {
        text += line + '\n' + defines;
      } else if (!line.starts_with("#include <") && !line.starts_with("#extension GL_GOOGLE")) {
        text += line + '\n';
        continue;
      }
      text += fmt::format("#line {} {}\n", number + 1, file);
    }
  }
};

template <class Get>
std::string log_of(GLuint name, Get get) {
  std::string log(4096, '\0');
  GLsizei length = 0;
  get(name, static_cast<GLsizei>(log.size()), &length, log.data());
  return log.substr(0, static_cast<std::size_t>(length));
}

GlName compile(const Program::Stage& stage, const std::vector<std::string>& defines) {
  Expansion source;
  for (const std::string& name : defines) source.defines += "#define " + name + '\n';
  source.add(stage.name, stage.text, false);

  const GLenum drawing_kind = stage.name.ends_with(".vert") ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER;
  GlName shader(glCreateShader(stage.name.ends_with(".comp") ? GL_COMPUTE_SHADER : drawing_kind),
                [](GLuint name) { glDeleteShader(name); });
  const char* text = source.text.c_str();
  glShaderSource(shader.get(), 1, &text, nullptr);
  glCompileShader(shader.get());
  GLint compiled = GL_FALSE;
  glGetShaderiv(shader.get(), GL_COMPILE_STATUS, &compiled);
  if (compiled == GL_TRUE) return shader;
  std::string legend;
  for (std::size_t i = 0; i < source.files.size(); ++i) legend += fmt::format(" {}={}", i, source.files[i]);
  throw DeviceError("the driver cannot compile {}; update it, or try --device cpu\n{}files:{}", stage.name,
                    log_of(shader.get(), glGetShaderInfoLog), legend);
}

}  // namespace

Program::Program(const std::vector<Stage>& stages, const std::vector<std::string>& defines)
    : name_(glCreateProgram(), [](GLuint name) { glDeleteProgram(name); }) {
  for (const Stage& stage : stages) glAttachShader(name_.get(), compile(stage, defines).get());
  glLinkProgram(name_.get());
  GLint linked = GL_FALSE;
  glGetProgramiv(name_.get(), GL_LINK_STATUS, &linked);
  if (linked != GL_TRUE) {
    throw DeviceError("the driver cannot link {}; update it, or try --device cpu\n{}", stages.back().name,
                      log_of(name_.get(), glGetProgramInfoLog));
  }
  glObjectLabel(GL_PROGRAM, name_.get(), -1, stages.back().name.c_str());
}

Program Program::load(const std::vector<std::string>& names, const std::vector<std::string>& defines) {
  std::vector<Stage> stages;
  stages.reserve(names.size());
  for (const std::string& name : names) stages.push_back({name, embedded_shader(name)});
  return {stages, defines};
}

std::size_t Program::block_bytes(const char* block) const {
  const GLuint index = glGetUniformBlockIndex(name_.get(), block);
  GLint bytes = 0;
  if (index != GL_INVALID_INDEX) glGetActiveUniformBlockiv(name_.get(), index, GL_UNIFORM_BLOCK_DATA_SIZE, &bytes);
  return static_cast<std::size_t>(bytes);
}

}  // namespace pleinair
