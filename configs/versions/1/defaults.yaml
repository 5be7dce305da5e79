# The default of every key in a version 1 scene, as released. A key inside a list stands for each of its items.
# A value here never changes. A new key is added with the value that leaves these scenes as they were.
terrain: {}
terrain.generate.seed: 1
terrain.generate.size: 768
terrain.generate.extent: 30000
terrain.generate.relief: 2600
terrain.voids: fill
terrain.exaggeration: 1
terrain.edge: haze
terrain.edge_width: 0.3
terrain.color_space: auto
terrain.classes.legend.material: ground
style.preset: oil
style.order: scan
style.seed: 0
style.brushes: []
style.hold: 1
style.boil.amount: 0
style.boil.every: 2
style.strokes.size: 1
style.strokes.direction: slope
style.strokes.angle: 0
style.strokes.curve: 1
style.strokes.foreshortening: 0.6
style.strokes.streaks: 1
style.strokes.ragged: 0.005
style.strokes.fade: 0.22
style.strokes.zone_blend: 2
style.strokes.jitter.position: 1
style.strokes.jitter.size: 0.3
style.strokes.jitter.angle: 12
style.strokes.jitter.value: 0.12
style.strokes.jitter.hue: 0.12
style.layers:
  - {spacing: 0.034, length: 3.1, width: 1.3, brushes: [flat, bristle]}
  - {spacing: 0.017, length: 2.9, width: 1.1, detail: 0.5, overhang: 0.5, brushes: [bristle, flat, knife]}
  - {spacing: 0.008, length: 3, width: 1, detail: 1.5, overhang: 1, brushes: [round, knife]}
style.layers.spacing: 0.0167
style.layers.length: 3.2
style.layers.width: 1.3
style.layers.opacity: 1
style.layers.detail: 0
style.layers.brushes: [bristle]
style.layers.angle: 0
style.layers.darker_than: 1
style.layers.overhang: 0
style.sky_layers:
  - {spacing: 0.05, length: 3.5, width: 0.95, opacity: 0.85, brushes: [bristle, dry]}
  - {spacing: 0.017, length: 3.2, width: 1.2, detail: 1.2, brushes: [bristle, round]}
style.sky_layers.spacing: 0.0167
style.sky_layers.length: 3.2
style.sky_layers.width: 1.3
style.sky_layers.opacity: 1
style.sky_layers.detail: 0
style.sky_layers.brushes: [bristle]
style.sky_layers.angle: 0
style.sky_layers.darker_than: 1
style.underpainting.opacity: 1
style.underpainting.detail: 85
style.underpainting.tint: "#8a5a44"
style.underpainting.tint_amount: 0.08
style.palette.heights: auto
style.palette.ramp:
  - {at: 0, color: "#789446"}
  - {at: 0.22, color: "#939c4e"}
  - {at: 0.42, color: "#a5965c"}
  - {at: 0.56, color: "#978574"}
style.palette.variation: 1
style.palette.sunny_azimuth: 180
style.palette.sunny_color: "#c79b55"
style.palette.sunny_amount: 0.4
style.palette.photo: 1
style.palette.photo_brightness: 1.5
style.palette.pigments: []
style.palette.pigment_amount: 0.6
style.palette.saturation: 1
style.materials.forest.brushes: []
style.materials.forest.size: 1
style.materials.forest.stretch: 1
style.materials.forest.color: "#2b4f3c"
style.materials.forest.second_color: "#566c38"
style.materials.forest.heights: [-1, 0.42]
style.materials.forest.slopes: [3, 50]
style.materials.forest.aspect: 0
style.materials.forest.amount: 0.72
style.materials.rock.brushes: []
style.materials.rock.size: 1
style.materials.rock.stretch: 1
style.materials.rock.color: "#7f777c"
style.materials.rock.second_color: "#ae9678"
style.materials.rock.heights: [-1, 10]
style.materials.rock.slopes: [36, 120]
style.materials.rock.aspect: 0
style.materials.rock.amount: 1
style.materials.snow.brushes: []
style.materials.snow.size: 1
style.materials.snow.stretch: 1
style.materials.snow.color: "#fdfbf6"
style.materials.snow.second_color: "#f4f6fa"
style.materials.snow.heights: [0.56, 10]
style.materials.snow.slopes: [-30, 46]
style.materials.snow.aspect: 0.06
style.materials.snow.amount: 1
style.materials.water.brushes: []
style.materials.water.size: 1
style.materials.water.stretch: 1
style.materials.water.color: "#35678a"
style.materials.water.second_color: "#4c8a9c"
style.materials.water.reflection: 0.7
style.light.color: "#ffe8c2"
style.light.intensity: 1.35
style.light.shade_color: "#869ccf"
style.light.shade_intensity: 0.9
style.light.shadows: 1
style.light.softness: 3
style.light.occlusion: 1
style.light.modelling: 1.3
style.light.roughness: 0.6
style.light.value_groups: 3
style.light.grouping: 0.5
style.medium.paper: "#f1e9d8"
style.medium.bare: 0
style.medium.wash: 0
style.medium.edge_darkening: 0
style.medium.grain: canvas
style.medium.grain_size: 0.004
style.medium.grain_amount: 0
style.medium.granulation: 0
style.relief.strength: 0.45
style.relief.specular: 0.12
style.relief.shininess: 24
style.relief.light: directional
style.relief.angle: 125
style.relief.elevation: 42
style.relief.distance: 1.6
style.relief.target: [0, 0]
style.relief.cone: 70
style.ink.opacity: 0
style.ink.color: "#231c1a"
style.ink.width: 0.0028
style.ink.taper: 0.7
style.ink.broken: 0
style.ink.silhouettes: 1
style.ink.ridges: 0.5
sun.azimuth: 250
sun.elevation: 25
sky: painted
sky.zenith: "#4a82c4"
sky.horizon: "#cddbe0"
sky.glow: 0.7
sky.glow_color: "#ffe2bc"
sky.clouds.cover: 0.44
sky.clouds.size: 1
sky.clouds.drift: 0
sky.clouds.color: "#fff6e6"
sky.clouds.shade_color: "#b0b4cc"
sky.color_space: auto
sky.heading: 0
sky.pitch: 0
haze: {}
haze.distance: auto
haze.height: auto
haze.color: "#86a3d0"
drawings: []
drawings.color_space: auto
drawings.frame_offset: 0
drawings.pivot: [0.5, 0]
drawings.opacity: 1
output.size: [1920, 1080]
output.aovs: []
output.exr_compression: piz
output.exr_type: half
output.png_bits: 8
output.color_space: linear
output.overscan: 0
output.shutter: 0
output.shutter_samples: 8
output.slices: []
output.tracks: []
cache.gpu_memory: 1GiB
cache.cpu_memory: 1GiB
terrain.biome: none
nature: none
season: summer
style.plants: {}
style.plants.size: 0.01
style.plants.opacity: 1
style.plants.variety: 0.7
style.plants.harmony: 0.25
style.plants.contrast: 1
style.plants.outline: 0
style.plants.darks.darker_than: 0.4
style.plants.dabs.spacing: 0.009
style.plants.dabs.length: 1.2
style.plants.dabs.width: 1
style.plants.dabs.angle: 0
style.plants.dabs.darker_than: 1
style.plants.dabs.brushes: [dot]
style.plants.leaves.brushes: [leaves]
style.plants.needles.brushes: [needles]
style.plants.fronds.brushes: [frond]
style.plants.blades.brushes: [blades]
style.plants.stone.brushes: [knife, flat]
style.plants.wood.brushes: [flat]
style.plants.twigs.brushes: [twigs]
style.plants.blooms.brushes: [petals]
style.plants.spires.brushes: [spire]
style.plants.crowns.brushes: [crown]
style.plants.shadows.brushes: [dot]
nature.seed: 0
nature.trees: {}
nature.trees.density: 1
nature.trees.height: 1
nature.trees.outliers: 1
nature.trees.mix.share: 1
nature.trees.mix.heights: [-100, 100]
nature.grass: {}
nature.grass.density: 1
nature.grass.height: 1
nature.grass.flowers: 1
nature.grass.reeds: 1
nature.grass.scrub: 1
nature.grass.mix.share: 1
nature.grass.mix.heights: [-100, 100]
nature.rocks: {}
nature.rocks.density: 1
nature.rocks.height: 1
nature.rocks.mix.share: 1
nature.rocks.mix.heights: [-100, 100]
nature.placed: []
nature.placed.seed: 0
nature.clearings: []
nature.keep_clear.cameras: auto
nature.keep_clear.drawings: true
nature.keep_clear.margin: 4
nature.wind.speed: 0
nature.wind.heading: 90
style.plants.ground.brushes: []
style.plants.turf.brushes: []
style.plants.woods.brushes: []
hours: none
sun.size: 1.8
moon: {}
moon.azimuth: auto
moon.elevation: 20
moon.phase: 1
moon.size: 2.4
moon.color: "#fdf4d4"
sky.stars: 1
style.sky_lights.brushes: [dot]
sky.clouds.form: dome
sky.clouds.streaks: 0
sky.clouds.overcast: 0
sky.clouds.fog: 0
sky.clouds.fog_top: auto
sky.clouds.height: 1
sky.clouds.base: auto
sky.clouds.shadows: 0.85
sky.clouds.placed: []
sky.clouds.placed.width: 2600
sky.clouds.placed.heading: 0
sky.clouds.placed.seed: 0
style.clouds.size: 0.011
style.clouds.opacity: 1
style.clouds.variety: 0.5
style.clouds.grouping: 0.5
style.clouds.outline: 0
style.clouds.dabs.spacing: 0.009
style.clouds.dabs.length: 1.2
style.clouds.dabs.width: 1
style.clouds.dabs.angle: 0
style.clouds.dabs.darker_than: 1
style.clouds.dabs.brushes: [dot]
style.clouds.billows.brushes: [billow]
style.clouds.wisps.brushes: [wisp]
