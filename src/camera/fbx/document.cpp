#include "camera/fbx/document.hpp"

#include <algorithm>
#include <array>

#include "core/error.hpp"
#include "core/text.hpp"

namespace pleinair::fbx {
namespace {

/// A property's record holds its name, three words about its type, and then its values.
constexpr std::size_t kFirstValue = 4;

const Record* find_property(const Record* owner, std::string_view name) {
  if (owner == nullptr) return nullptr;
  const std::vector<Record>& properties = (*owner)["Properties70"].children;
  const auto found = std::ranges::find(properties, name, [](const Record& record) { return record.value().text; });
  return found == properties.end() ? nullptr : &*found;
}

const Record* find_property(const Object& object, std::string_view name) {
  const Record* own = find_property(object.record, name);
  return own != nullptr ? own : find_property(object.defaults, name);
}

/// The binary form has "name\0\1Kind", and the text form "Kind::name".
std::string plain_name(std::string_view stored) {
  if (const std::size_t end = stored.find('\0'); end != std::string_view::npos)
    return std::string(stored.substr(0, end));
  const std::size_t colons = stored.find("::");
  return replace_all(std::string(stored.substr(colons == std::string_view::npos ? 0 : colons + 2)), "&quot;", "\"");
}

const Object* first_linked(const std::vector<Link>& links, std::string_view kind, std::string_view property) {
  const auto found = std::ranges::find_if(
      links, [&](const Link& link) { return link.other->kind == kind && link.property == property; });
  return found == links.end() ? nullptr : found->other;
}

}  // namespace

bool Object::states(std::string_view property) const { return find_property(record, property) != nullptr; }

glm::dvec3 Object::vector(std::string_view property, glm::dvec3 otherwise) const {
  const Record* found = find_property(*this, property);
  if (found == nullptr) return otherwise;
  return {found->value(kFirstValue).number, found->value(kFirstValue + 1).number, found->value(kFirstValue + 2).number};
}

double Object::number(std::string_view property, double otherwise) const {
  return vector(property, glm::dvec3(otherwise)).x;
}

int Object::choice(std::string_view property, int otherwise) const {
  const double value = number(property, otherwise);
  return value >= 0 && value < 1000 ? static_cast<int>(value) : -1;
}

std::string_view Object::text(std::string_view property) const {
  const Record* found = find_property(*this, property);
  return found == nullptr ? "" : found->value(kFirstValue).text;
}

const Object* Object::source(std::string_view of_kind, std::string_view property) const {
  return first_linked(sources, of_kind, property);
}

const Object* Object::target(std::string_view of_kind) const { return first_linked(targets, of_kind, {}); }

Document::Document(std::string bytes)
    : bytes_(std::move(bytes)),
      root_(is_binary(bytes_) ? parse_binary(bytes_) : parse_text(bytes_)),
      version_(root_["FBXHeaderExtension"]["FBXVersion"].value().whole),
      settings_{.record = &root_["GlobalSettings"]} {
  if (version_ == 0) throw Damage("it has no FBX header");
  if (version_ < 7000) throw Damage(fmt::format("version {} is older than FBX 2011", version_));
  if (!root_["Objects"].exists() || !root_["Connections"].exists()) throw Damage("it is cut short");
  link_objects();
}

void Document::link_objects() {
  std::map<std::string_view, const Record*> templates;
  for (const Record& type : root_["Definitions"].children) templates[type.value().text] = &type["PropertyTemplate"];
  const std::vector<Record>& records = root_["Objects"].children;
  objects_.reserve(records.size());
  std::map<std::int64_t, Object*> by_id;
  for (const Record& record : records) {
    by_id[record.value().whole] = &objects_.emplace_back(
        Object{record.name, record.value(2).text, plain_name(record.value(1).text), &record, templates[record.name]});
  }
  for (const Record& link : root_["Connections"].children) {
    const auto source = by_id.find(link.value(1).whole);
    const auto target = by_id.find(link.value(2).whole);
    if (source == by_id.end() || target == by_id.end()) continue;
    source->second->targets.push_back({target->second, link.value(3).text});
    target->second->sources.push_back({source->second, link.value(3).text});
  }
}

std::vector<const Object*> Document::objects_of(std::string_view kind) const {
  std::vector<const Object*> found;
  for (const Object& object : objects_) {
    if (object.kind == kind) found.push_back(&object);
  }
  return found;
}

bool Document::from_blender() const {
  return root_["FBXHeaderExtension"]["Creator"].value().text.starts_with("Blender");
}

double Document::ticks_a_second() const {
  constexpr std::int64_t kOldDefinition = 127;
  const Record& definition = root_["FBXHeaderExtension"]["OtherFlags"]["TCDefinition"];
  const bool defined = definition.exists() && root_["FBXHeaderExtension"]["FBXHeaderVersion"].value().whole >= 1004;
  return defined && definition.value().whole != kOldDefinition ? 141'120'000.0 : 46'186'158'000.0;
}

std::optional<double> Document::frame_rate() const {
  constexpr double kNtsc = 1000.0 / 1001;
  const double custom = settings_.number("CustomFrameRate", 0);
  const std::array<double, 19> rates = {0,  120, 100,  60,         50,     48, 30, 30,         30 * kNtsc, 30 * kNtsc,
                                        25, 24,  1000, 24 * kNtsc, custom, 96, 72, 60 * kNtsc, 120 * kNtsc};
  const int mode = settings_.choice("TimeMode", 0);
  const double rate = mode >= 0 && mode < std::ssize(rates) ? rates.at(static_cast<std::size_t>(mode)) : 0;
  return rate >= 0.001 && rate <= 1000 ? std::optional(rate) : std::nullopt;
}

std::string_view Document::current_take() const {
  const std::string_view active = Object{.record = &root_["Documents"]["Document"]}.text("ActiveAnimStackName");
  return active.empty() ? root_["Takes"]["Current"].value().text : active;
}

glm::dmat3 Document::y_up_from_file() const {
  const double metres = settings_.number("UnitScaleFactor", 1) / 100;
  const bool z_up = settings_.choice("UpAxis", 1) == 2;
  glm::dmat3 axes(0);
  const auto place = [&](int row, const std::string& name, int usual, double usual_sign) {
    axes[std::clamp(settings_.choice(name, usual), 0, 2)][row] = settings_.number(name + "Sign", usual_sign) * metres;
  };
  place(0, "CoordAxis", 0, 1);
  place(1, "UpAxis", 1, 1);
  place(2, "FrontAxis", z_up ? 1 : 2, z_up ? -1 : 1);
  return axes;
}

}  // namespace pleinair::fbx
