#pragma once

namespace pleinair {

/// Throws std::logic_error if the program in use can reach a texture that the bound framebuffer draws to. OpenGL 4.5
/// leaves that undefined (section 9.3.1), even for a compute shader, and llvmpipe happens to forgive it.
/// It asks the driver hundreds of questions, so it is for tests.
void check_no_feedback();

}  // namespace pleinair
