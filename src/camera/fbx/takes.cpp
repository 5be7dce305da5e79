// Most programs write a take for each version of the whole scene. Blender by default tries every action on every
// animated object, writes each pair as a take named "Object|Action", and does not say which pairs are the real ones.
#include "camera/fbx/takes.hpp"

#include <algorithm>

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text.hpp"

namespace pleinair::fbx {
namespace {

using Takes = std::vector<const Object*>;

template <class Test>
Takes takes_where(const Takes& takes, Test test) {
  Takes kept;
  std::ranges::copy_if(takes, std::back_inserter(kept), [&](const Object* take) { return test(*take); });
  return kept;
}

std::string names_of(const Takes& takes) {
  std::vector<std::string> names;
  for (const Object* take : takes) names.push_back(take->name);
  return join(names, ", ");
}

/// An object is written as it stood on the frame of the export, so its own action passes through that pose.
bool passes_through_rest(const Motion& motion, const Motion& rest, double fps) {
  // The exporter drops keys that differ from the last by a few parts in a thousand.
  constexpr double kThinning = 0.005;
  const glm::dmat4 still = rest.transform(0);
  const double frames = std::min(motion.span().value_or(glm::dvec2(0)).y * fps, double{limits::kFrameCount});
  for (int frame = 0; frame <= frames + 0.5; ++frame) {
    const glm::dmat4 moved = motion.transform(frame / fps);
    const auto near = [&](int column, double slack) {
      return glm::distance(moved[column], still[column]) <= slack * glm::length(still[column]);
    };
    if (near(3, kThinning) && near(0, 4 * kThinning) && near(1, 4 * kThinning)) return true;
  }
  return false;
}

struct TakeChooser {
  const Document& document;
  const Takes& all;
  const Takes& named;
  double fps;
  const std::string& file;

  const Object* first_of(const Takes& likely, const Takes& offered, const std::string& subject) const {
    if (likely.size() > 1) {
      warn(fmt::format("{}: several takes could be that of {}, and '{}' is used; set camera.take to one of: {}", file,
                       subject, likely.front()->name, names_of(offered)));
    }
    return likely.empty() ? nullptr : likely.front();
  }

  [[nodiscard]] const Object* for_scene(const std::vector<const Object*>& objects) const {
    if (!named.empty()) return first_of(named, all, "the shot");
    const Takes offered = takes_where(all, [&](const Object& take) {
      return std::ranges::any_of(objects, [&](const Object* object) { return animates(take, *object); });
    });
    const Takes current =
        takes_where(offered, [&](const Object& take) { return take.name == document.current_take(); });
    if (offered.size() > 1 && !current.empty()) {
      note(fmt::format("{}: its current take, '{}', is used; camera.take picks from: {}", file, current.front()->name,
                       names_of(offered)));
    }
    return first_of(current.empty() ? offered : current, offered, "the shot");
  }

  [[nodiscard]] const Object* for_blender_object(const Object& object) const {
    const auto moves_it = [&](const Object& take) { return animates(take, object); };
    if (const Takes asked = takes_where(named, moves_it); !asked.empty()) return asked.front();
    const Takes offered = takes_where(all, moves_it);
    if (offered.size() < 2) return first_of(offered, offered, "");

    const Motion rest(object, nullptr, document);
    const auto own_name = [&](const Object& take) { return take.name.starts_with(object.name + '|' + object.name); };
    Takes likely = takes_where(
        offered, [&](const Object& take) { return passes_through_rest({object, &take, document}, rest, fps); });
    if (likely.empty()) likely = takes_where(offered, own_name);
    const auto narrow = [&](auto test) {
      if (Takes fewer = takes_where(likely, test); !fewer.empty()) likely = std::move(fewer);
    };
    narrow(own_name);
    narrow([&](const Object& take) {
      const Motion motion(object, &take, document);
      return motion.varies("Lcl Translation") || motion.varies("Lcl Rotation");
    });
    if (likely.empty()) {
      warn(fmt::format(
          "{}: no take seems to be that of '{}', so it stands still; if it moves, set camera.take to one of: {}", file,
          object.name, names_of(offered)));
    } else if (likely.size() == 1) {
      note(fmt::format("{}: '{}' follows the take '{}'; camera.take picks another", file, object.name,
                       likely.front()->name));
    }
    return first_of(likely, offered, "'" + object.name + "'");
  }
};

/// Blender starts each take at 0, whatever frame its action began on.
void warn_of_lost_offsets(const std::vector<Motion>& motions, const std::string& file) {
  std::optional<double> length;
  for (const Motion& motion : motions) {
    if (motion.take() == nullptr) continue;
    const double own = motion.take()->number("LocalStop", 0);
    if (length.value_or(own) == own) {
      length = own;
      continue;
    }
    warn(file +
         ": its actions differ in length, and are taken to start together; if they do not, export with 'All "
         "Actions' and 'NLA Strips' off");
    return;
  }
}

}  // namespace

std::vector<Motion> choose_motions(const Document& document, const std::vector<const Object*>& objects,
                                   const std::vector<std::string>& wanted, double fps, const std::string& file) {
  const Takes all = document.objects_of("AnimationStack");
  Takes named;
  for (const std::string& name : wanted) {
    const auto found = std::ranges::find(all, name, &Object::name);
    if (all.empty()) throw InputError("{}: it has no takes; remove camera.take", file);
    if (found == all.end())
      throw InputError("{}: no take is named '{}'; set camera.take to one of: {}", file, name, names_of(all));
    named.push_back(*found);
  }
  const TakeChooser chooser{document, all, named, fps, file};
  const Object* shared = document.from_blender() ? nullptr : chooser.for_scene(objects);
  std::vector<Motion> motions;
  for (const Object* object : objects) {
    const Object* take = shared;
    if (document.from_blender() && object->kind == "Model") {
      take = chooser.for_blender_object(*object);
    } else if (document.from_blender()) {
      // Every take holds the lens, but only over its own frames.
      Takes offered = takes_where(
          all, [&](const Object& other) { return Motion(*object, &other, document).varies("FocalLength"); });
      const auto own = std::ranges::find_first_of(motions, offered, {}, &Motion::take);
      take = own != motions.end() ? own->take() : (offered.empty() ? nullptr : offered.front());
    }
    motions.emplace_back(*object, take, document);
  }
  warn_of_lost_offsets(motions, file);
  return motions;
}

}  // namespace pleinair::fbx
