#pragma once

#include "subjects/clouds/weather.hpp"

namespace pleinair {

/// Greys the day under an overcast, fills the valleys with fog, and closes in on a camera that enters a cloud.
void temper_by_weather(Look& look, const Weather& weather, const Pose& pose);

}  // namespace pleinair
