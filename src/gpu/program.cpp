#include "gpu/program.hpp"

#include <algorithm>

#include "core/embedded.hpp"
#include "core/error.hpp"
#include "core/precondition.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

std::string shader_text(const std::string& name, const ShaderSources& sources) {
  if (const auto given = sources.find(name); given != sources.end()) return given->second;
  const auto embedded = embedded_files().find("shaders/" + name);
  precondition(embedded != embedded_files().end(), "the shader " + name);
  return std::string(embedded->second);
}

/// Expands includes. GLSL names a source by a number, so `files` keeps the list.
struct Expansion {
  const ShaderSources& sources;
  std::string defines;
  std::string text;
  std::vector<std::string> files;
  /// Included outside any condition, so that their guards would skip a second copy anyway.
  std::vector<std::string> settled;

  void add(const std::string& name, bool conditional) {
    if (std::ranges::count(settled, name) > 0) return;
    if (!conditional) settled.push_back(name);
    const std::size_t file = files.size();
    files.push_back(name);
    if (file > 0) text += fmt::format("#line 1 {}\n", file);
    int number = 0;
    int depth = file > 0 ? -1 : 0;  // an included file's guard is no condition
    for (const std::string& line : split(shader_text(name, sources), '\n')) {
      ++number;
      depth += static_cast<int>(line.starts_with("#if")) - static_cast<int>(line.starts_with("#endif"));
      if (line.starts_with("#include \"")) {
        add(split(line, '"').at(1), conditional || depth > 0);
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

/// Mesa 22's software Vulkan overwrites its own memory when a shader has more than three blocks of uniforms. Under Zink
/// on it, they are read as storage blocks instead. It has only 16 of those, so a shader with more keeps its first
/// three, and so does any that is linked with it.
void avoid_driver_faults(std::vector<Expansion>& stages) {
  const std::string_view renderer = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
  if (!renderer.starts_with("zink (llvmpipe")) return;
  constexpr int kMostStorageBlocks = 16;
  const std::string uniforms = "layout(std140) uniform ";
  const std::string storage = "layout(std140) readonly buffer ";
  std::vector<std::string> kept;
  for (const Expansion& stage : stages) {
    const std::string& text = stage.text;
    int blocks = 0;
    for (std::size_t at = 0; (at = text.find("layout(std", at + 1)) != std::string::npos;) ++blocks;
    for (std::size_t at = 0; blocks > kMostStorageBlocks && kept.size() < 3;) {
      at = text.find(uniforms, at);
      if (at == std::string::npos) break;
      at += uniforms.size();
      kept.push_back(text.substr(at, text.find(' ', at) + 1 - at));
    }
  }
  for (Expansion& stage : stages) {
    stage.text = replace_all(stage.text, uniforms, storage);
    for (const std::string& name : kept) stage.text = replace_all(stage.text, storage + name, uniforms + name);
  }
}

std::vector<Expansion> expand(const std::vector<std::string>& shaders, const std::vector<std::string>& defines,
                              const ShaderSources& sources) {
  std::vector<Expansion> stages;
  for (const std::string& file : shaders) {
    Expansion& stage = stages.emplace_back(Expansion{sources});
    for (const std::string& name : defines) stage.defines += "#define " + name + '\n';
    stage.add(file, false);
  }
  avoid_driver_faults(stages);
  return stages;
}

GlName compile(const Expansion& source, bool alone) {
  const std::string& file = source.files.front();
  const GLenum drawing_kind = file.ends_with(".vert") ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER;
  GlName shader(glCreateShader(alone ? GL_COMPUTE_SHADER : drawing_kind), [](GLuint name) { glDeleteShader(name); });
  const char* text = source.text.c_str();
  glShaderSource(shader.get(), 1, &text, nullptr);
  glCompileShader(shader.get());
  return shader;
}

void check_compiled(const GlName& shader, const std::vector<std::string>& files) {
  GLint compiled = GL_FALSE;
  glGetShaderiv(shader.get(), GL_COMPILE_STATUS, &compiled);
  if (compiled == GL_TRUE) return;
  std::string legend;
  for (std::size_t i = 0; i < files.size(); ++i) legend += fmt::format(" {}={}", i, files[i]);
  throw DeviceError("the driver cannot compile {}; update it, or try --device cpu\n{}files:{}", files.front(),
                    log_of(shader.get(), glGetShaderInfoLog), legend);
}

std::string resource_name(GLuint program, GLenum interface, GLuint index) {
  return log_of(program, [&](GLuint name, GLsizei room, GLsizei* length, GLchar* text) {
    glGetProgramResourceName(name, interface, index, room, length, text);
  });
}

GLint resource_property(GLuint program, GLenum interface, GLuint index, GLenum property) {
  GLint value = 0;
  glGetProgramResourceiv(program, interface, index, 1, &property, 1, nullptr, &value);
  return value;
}

GLuint resource_count(GLuint program, GLenum interface) {
  GLint count = 0;
  glGetProgramInterfaceiv(program, interface, GL_ACTIVE_RESOURCES, &count);
  return static_cast<GLuint>(count);
}

}  // namespace

Program::Program(const std::vector<std::string>& shaders, const std::vector<std::string>& defines,
                 const ShaderSources& sources)
    : name_(glCreateProgram(), [](GLuint name) { glDeleteProgram(name); }), label_(shaders.back()) {
  for (const Expansion& source : expand(shaders, defines, sources)) {
    stages_.push_back({compile(source, shaders.size() == 1), source.files});
    glAttachShader(name_.get(), stages_.back().shader.get());
  }
  glLinkProgram(name_.get());
}

void Program::finish() {
  if (stages_.empty()) return;
  for (const Stage& stage : stages_) check_compiled(stage.shader, stage.files);
  GLint linked = GL_FALSE;
  glGetProgramiv(name_.get(), GL_LINK_STATUS, &linked);
  if (linked != GL_TRUE) {
    throw DeviceError("the driver cannot link {}; update it, or try --device cpu\n{}", label_,
                      log_of(name_.get(), glGetProgramInfoLog));
  }
  stages_.clear();
  glObjectLabel(GL_PROGRAM, name_.get(), -1, label_.c_str());
  assign_units();
  assign_blocks(Resource::Kind::Uniforms);
  assign_blocks(Resource::Kind::Storage);
}

void Program::assign_units() {
  const GLuint program = name_.get();
  int samplers = 0;
  int images = 0;
  for (GLuint index = 0; index < resource_count(program, GL_UNIFORM); ++index) {
    // Members of blocks have no location, and all other uniforms are samplers or images.
    const GLint location = resource_property(program, GL_UNIFORM, index, GL_LOCATION);
    if (location < 0) continue;
    const bool image = is_image_type(resource_property(program, GL_UNIFORM, index, GL_TYPE));
    const int unit = (image ? images : samplers)++;
    glProgramUniform1i(program, location, unit);
    resources_.push_back(
        {resource_name(program, GL_UNIFORM, index), image ? Resource::Kind::Image : Resource::Kind::Sampler, unit});
  }
}

void Program::assign_blocks(Resource::Kind kind) {
  const GLuint program = name_.get();
  const bool storage = kind == Resource::Kind::Storage;
  const GLenum interface = storage ? GL_SHADER_STORAGE_BLOCK : GL_UNIFORM_BLOCK;
  for (GLuint index = 0; index < resource_count(program, interface); ++index) {
    (storage ? glShaderStorageBlockBinding : glUniformBlockBinding)(program, index, index);
    resources_.push_back({resource_name(program, interface, index), kind, static_cast<int>(index),
                          static_cast<std::size_t>(resource_property(program, interface, index, GL_BUFFER_DATA_SIZE))});
  }
}

}  // namespace pleinair
