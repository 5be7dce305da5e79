#include "cli/commands.hpp"

int main(int count, char** words) { return pleinair::run_command_line(count, words); }
