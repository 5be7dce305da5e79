#include <CLI/CLI.hpp>
#include <array>
#include <csignal>
#include <iostream>

#include "cli/commands.hpp"
#include "core/interrupt.hpp"
#include "core/text.hpp"
#include "core/version.hpp"

namespace pleinair {
namespace {

struct Command {
  const char* name;
  const char* summary;
  Action (*define)(Arguments&);
};

constexpr std::array kCommands = {
    Command{"render", "Render a sequence of frames", define_render},
    Command{"repaint", "Paint an image or a sequence anew, in the same hand", define_repaint},
    Command{"init", "Write a scene and a fly-through that suit a DEM", define_init},
    Command{"info", "Tell what was read from a scene or DEM, in metres", define_info},
    Command{"camera", "Write the camera at every frame, as .json, .chan or .gltf", define_camera},
    Command{"preview", "Write a contact sheet with a map (.png), or a small movie (.mp4)", define_preview},
    Command{"diff", "Compare two frames, sequences or folders", define_diff},
    Command{"flicker", "Find pops in a sequence that has the motion AOV", define_flicker},
    Command{"verify", "List the frames that are missing, damaged or stale", define_verify},
    Command{"prepare", "Build or check the disk cache of a large terrain", define_prepare},
    Command{"submit", "Render as a Slurm job array", define_submit},
    Command{"devices", "List the EGL devices", define_devices},
    Command{"selftest", "Check that this node renders rightly, and how fast", define_selftest},
    Command{"schema", "Print the JSON Schema or the key reference of a kind of file", define_schema}};

class Cli11Arguments final : public Arguments {
 public:
  explicit Cli11Arguments(CLI::App& command) : command_(command) {}

  void required(const std::string& names, std::string& value, const std::string& kind,
                const std::string& help) override {
    add(names, value, kind, help)->required();
  }

  void text(const std::string& names, std::string& value, const std::string& kind, const std::string& help) override {
    add(names, value, kind, help);
  }

  void repeated(const std::string& names, std::vector<std::string>& values, const std::string& kind,
                const std::string& help) override {
    // Not bound to the vector, since CLI11 would split a value in brackets.
    command_
        .add_option_function<std::string>(
            names, [&values](const std::string& value) { values.push_back(value); }, help)
        ->type_name(kind)
        ->trigger_on_parse();
  }

  void choice(const std::string& names, std::string& value, const std::vector<std::string>& choices,
              const std::string& help) override {
    add(names, value, "", help)->transform(CLI::IsMember(choices, CLI::ignore_case));
  }

  void count(const std::string& names, int& value, int most, const std::string& help) override {
    add_number(names, "N", help, [&value, most, names](double number) {
      if (number < 1 || number > most || number != std::floor(number))
        throw InputError("{}: give a whole number from 1 to {}", names, most);
      value = static_cast<int>(number);
    });
  }

  void number(const std::string& names, double& value, const std::string& help) override {
    add_number(names, "NUMBER", fmt::format("{} (default {})", help, value),
               [&value](double number) { value = number; });
  }

  void number(const std::string& names, std::optional<double>& value, const std::string& help) override {
    add_number(names, "NUMBER", help, [&value](double number) { value = number; });
  }

  void flag(const std::string& names, bool& value, const std::string& help) override {
    command_.add_flag(names, value, help);
  }

 private:
  CLI::Option* add(const std::string& names, std::string& value, const std::string& kind, const std::string& help) {
    CLI::Option* option = command_.add_option(names, value, help)->type_name(kind);
    // An unset variable in a farm script must not mean "all frames".
    option->check([](const std::string& text) { return text.empty() ? "the value is empty" : ""; });
    return names.starts_with('-') ? option->take_last() : option;
  }

  /// CLI11's own conversion follows the locale, reads 010 as octal and accepts NaN.
  void add_number(const std::string& names, const std::string& kind, const std::string& help,
                  const std::function<void(double)>& take) {
    command_
        .add_option_function<std::string>(
            names,
            [take, names](const std::string& text) {
              const auto number = parse_number(text);
              if (!number || *number < 0)
                throw InputError("{}: cannot use '{}'; give a number that is not negative", names, text);
              take(*number);
            },
            help)
        ->type_name(kind)
        ->take_last();
  }

  CLI::App& command_;
};

int parse_and_run(int count, char** words) {
  CLI::App app("Turns real terrain into paintings that move.", "pleinair");
  app.set_version_flag("--version", fmt::format("pleinair {} ({})", version_number(), version_commit()));
  app.require_subcommand(1);
  app.footer(
      "Exit status: 0 done, 1 diff, flicker or verify found something, 2 bad usage or input,\n3 device or GL failure, "
      "4 output could not be written.");
  std::map<std::string, Action> actions;
  std::vector<std::string> names;
  for (const Command& command : kCommands) {
    Cli11Arguments arguments(*app.add_subcommand(command.name, command.summary));
    actions[command.name] = command.define(arguments);
    names.emplace_back(command.name);
  }
  if (count > 1 && words[1][0] != '-' && !actions.contains(words[1]))
    throw InputError("unknown command '{}'{}", words[1], suggestion(words[1], names));
  try {
    app.parse(count, words);
  } catch (const CLI::ExtrasError& error) {
    throw InputError("{}; see --help, and put a pattern such as 'tiles/*.tif' in quotes", error.what());
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : static_cast<int>(ExitCode::BadInput);
  }
  const ExitCode code = actions.at(app.get_subcommands().front()->get_name())();
  if (!std::cout.flush() && errno != EPIPE)
    throw OutputError("cannot write to standard output; check the disk that it goes to");
  return static_cast<int>(code);
}

int fail(ExitCode code, std::string_view message) {
  std::cerr << "error: " << message << '\n';
  return static_cast<int>(code);
}

}  // namespace

int run_command_line(int count, char** words) {
  catch_interrupts();
  try {
    return parse_and_run(count, words);
  } catch (const Error& error) {
    return fail(error.code(), error.what());
  } catch (const Interrupted& interrupted) {
    std::cerr << "stopped; finished frames are kept, and --skip-existing goes on from them\n";
    // Dying of the signal tells a shell or a scheduler what happened. The handler has reset itself.
    return std::raise(interrupted.signal()) == 0 ? 128 + interrupted.signal() : 1;
  } catch (const std::bad_alloc&) {
    return fail(ExitCode::Device, "out of memory; lower cache.cpu_memory, --threads or the frame's size");
  } catch (const std::filesystem::filesystem_error& error) {
    return fail(ExitCode::BadInput, error.what());
  } catch (const std::exception& error) {
    return fail(ExitCode::Device, fmt::format("internal fault, please report it: {}", error.what()));
  }
}

}  // namespace pleinair
