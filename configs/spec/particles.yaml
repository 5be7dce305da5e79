type: list
max_items: 32
item:
  keys:
    type: {type: choice, of: [stones, snow, rain, leaves], required: true, doc: "Stones fall from a place. The others are weather, which fills the air around the camera."}
    count: {type: integer, min: 0, max: 1500000, doc: "Without it, 200 stones, 30,000 flakes, 16,000 drops or 4,000 leaves."}
    size: {type: number, min: 0.0005, max: 1000, doc: "A diameter in metres. Without it, 1 for stones, 0.02 for snow, 0.006 for rain and 0.12 for leaves."}
    variety: {use: share, default: 0.6, doc: "How far sizes and colors differ. At 1, sizes run from a third to twice `size`."}
    color: {type: color, animated: true, doc: "Without it, the land's rock, white, a pale blue or an autumn orange."}
    amount: {use: share, default: 1, animated: true, doc: The share of them that shows.}
    velocity: {use: vector, animated: true, default: [0, 0, 0], doc: "In metres a second. Stones have it as it is on frame `start`, and weather adds it to the wind."}
    start: {use: frame, doc: "The frame on which they are born. Without it, 1 for stones, and weather has always been there."}
    end: {use: frame, doc: "The frame by which they have died. Without it, they stay."}
    fade: {type: number, min: 1, max: 100000, doc: "The frames that a birth or a death takes. Without it, 4 for stones and 24 for weather."}
    seed: {type: integer, min: 0, max: 2147483647, default: 0, doc: Another number scatters them anew.}
    center: {use: place, needs: type is stones, doc: Where they start.}
    radius: {type: number, min: 0, max: 1e5, default: 0, needs: type is stones, doc: They start within this many metres of `center`.}
    spread: {type: number, min: 0, max: 1000, default: 0, needs: type is stones, doc: "The most speed that each adds to `velocity`, in a direction of its own."}
    over: {type: integer, min: 1, max: 10000000, default: 1, needs: type is stones, doc: The number of frames over which they are born.}
    bounce: {use: share, default: 0.4, needs: type is stones, doc: The share of the speed into the ground that comes back.}
    friction: {type: number, min: 0, max: 10, default: 0.5, needs: type is stones, doc: "The steepest rise over run on which they come to rest."}
    brushes: {use: brushes, default: [], doc: Instead of those of `style.particles`.}
