# configs/light/hours.yaml holds the values that a scene leaves out.
animated: true
any:
  - {use: none}
  - keys:
      day:
        doc: "The sun at 22 degrees or higher. Every hour has the keys of this one."
        keys: &hour
          zenith: {type: color, doc: The sky high up.}
          band: {type: color, doc: The sky between the horizon and the zenith.}
          horizon: {type: color, doc: The horizon on the sun's side.}
          far_horizon: {type: color, doc: The horizon on the other side.}
          glow_color: {type: color, doc: The glow around the sun.}
          glow: {type: number, min: 0, max: 4, doc: Its strength.}
          haze: {type: color, doc: The middle distance.}
          sunlight: {type: color, doc: "Multiplies `style.light.color`. At night it is the moon's light."}
          intensity: {type: number, min: 0, max: 10, doc: Multiplies `style.light.intensity`.}
          shade: {type: color, doc: Multiplies `style.light.shade_color`.}
          shade_intensity: {type: number, min: 0, max: 10, doc: Multiplies `style.light.shade_intensity`.}
          cloud_light: {type: color, doc: The lit side of clouds.}
          cloud_shade: {type: color, doc: Their shaded side.}
      golden: {label: as `day`, keys: *hour, doc: The sun at 8 degrees.}
      sunset: {label: as `day`, keys: *hour, doc: The sun at 1 degree.}
      alpenglow: {label: as `day`, keys: *hour, doc: The sun at -2.5 degrees. It still reaches the peaks.}
      dusk: {label: as `day`, keys: *hour, doc: The sun at -7 degrees.}
      night: {label: as `day`, keys: *hour, doc: The sun at -15 degrees or lower.}
      dawn: {label: as `day`, keys: *hour, doc: Instead of `sunset` while the sun is in the east. It tints the hours beside it too.}
