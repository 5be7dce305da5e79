#include "core/date_time.hpp"

#include <chrono>

#include "core/text.hpp"

namespace pleinair {
namespace {

/// Takes parts off the front of a text.
class DateReader {
 public:
  explicit DateReader(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool is_sound() const { return sound_ && rest_.empty(); }
  [[nodiscard]] bool at_end() const { return rest_.empty(); }

  bool skip(std::string_view any_of) {
    const bool there = !rest_.empty() && any_of.find(rest_.front()) != std::string_view::npos;
    if (there) rest_.remove_prefix(1);
    return there;
  }

  void expect(std::string_view any_of) { sound_ = skip(any_of) && sound_; }

  int number(int digits, int most) {
    int value = 0;
    for (int i = 0; i < digits; ++i) {
      value = 10 * value + (rest_.empty() ? 0 : rest_.front() - '0');
      expect(kDigits);
    }
    sound_ = sound_ && value <= most;
    return value;
  }

  double decimals() {
    double value = 0;
    for (double unit = 0.1; !rest_.empty() && kDigits.find(rest_.front()) != std::string_view::npos; unit /= 10)
      value += unit * number(1, 9);
    return value;
  }

 private:
  static constexpr std::string_view kDigits = "0123456789";

  std::string_view rest_;
  bool sound_ = true;
};

int offset_minutes(DateReader& reader) {
  reader.skip(" ");
  if (reader.skip("Zz")) return 0;
  const bool behind = reader.skip("-");
  if (!behind) reader.expect("+");
  int minutes = 60 * reader.number(2, 14);
  if (reader.skip(":") || !reader.at_end()) minutes += reader.number(2, 59);
  return behind ? -minutes : minutes;
}

}  // namespace

std::optional<double> parse_date_time(std::string_view text) {
  DateReader reader(trimmed(text));
  const int year = reader.number(4, 9999);
  reader.expect("-");
  const int month = reader.number(2, 12);
  reader.expect("-");
  const int day = reader.number(2, 31);
  reader.expect("Tt ");
  double seconds = 3600 * reader.number(2, 24);
  reader.expect(":");
  seconds += 60 * reader.number(2, 59);
  if (reader.skip(":")) {
    seconds += reader.number(2, 60);
    if (reader.skip(".")) seconds += reader.decimals();
  }
  seconds -= 60 * offset_minutes(reader);
  if (!reader.is_sound()) return std::nullopt;
  const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
  if (!date.ok()) return std::nullopt;
  return 86400.0 * static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count()) + seconds;
}

}  // namespace pleinair
