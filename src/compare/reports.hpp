#pragma once

#include "compare/comparison.hpp"

namespace pleinair {

/// What is wrong with a frame, or how close it is.
std::string describe(const Difference& difference);

/// One line that names the worst frame.
std::string summary_line(const Comparison& comparison);

std::string json_report(const Comparison& comparison);
std::string junit_report(const Comparison& comparison);

/// One page that needs no other file. It holds pictures of the worst frames, which it reads again.
std::string html_report(const Comparison& comparison);

}  // namespace pleinair
