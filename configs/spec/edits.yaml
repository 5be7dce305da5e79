type: list
max_items: 1000
animated: true
item:
  keys:
    type: {type: choice, of: [crater, raise, flatten, channel, paint, wave, morph], required: true, doc: "What it does: see [edits](edits.md#types)."}
    center: {use: place, doc: "The middle of a round edit. Of `center`, `path` and `area`, give one."}
    radius: {type: number, min: 0, max: 1e7, needs: center, doc: "In metres. A wave needs none, and then has no end."}
    path: {use: places, doc: "A line: a list of places, or a GPX, KML, GeoJSON or shapefile."}
    width: {type: number, min: 0, max: 1e6, default: 2, needs: path, doc: In metres.}
    progress: {use: share, default: 1, needs: path, doc: "The share of the path's length that is drawn, from its start."}
    area: {use: places, doc: "An outline: a list of places, or a file of polygons."}
    amount: {use: share, default: 1, doc: "How much of it is done. At 0 it is not there."}
    depth: {type: number, min: 0, max: 1e5, needs: type is crater or type is channel, doc: "The metres by which its middle sinks. Without it, a fifth of its radius or its width, and 2 for an area."}
    rim: {type: number, min: 0, max: 4, default: 0.25, needs: type is crater, doc: "The height of its rim, as a share of `depth`."}
    height: {type: number, min: -1e5, max: 1e5, needs: type is raise, doc: The metres by which its middle rises.}
    level: {type: number, min: -1e5, max: 1e5, needs: type is flatten, doc: "The elevation that it is levelled to. Without it, the ground's own."}
    falloff: {type: number, min: 0, max: 1e6, needs: [type is flatten or area, type is flatten or type is raise or type is channel], doc: "The metres around it over which the ground returns to its own shape. Without it, half its radius, its width, or 10 for an area."}
    wavelength: {type: number, min: 0.1, max: 1e7, default: 100, needs: type is wave, doc: The metres from crest to crest.}
    amplitude: {type: number, min: -1e5, max: 1e5, default: 2, needs: type is wave, doc: "The height of a crest, in metres."}
    speed: {type: number, min: 0, max: 1e5, default: 50, needs: type is wave, doc: In metres a second.}
    start: {use: frame, animated: false, needs: type is wave, doc: "The frame on which it sets out from its centre. Without it, it has always been running."}
    dem: {type: path, needs: type is morph, doc: The heights that the ground moves toward.}
    color: {type: color, needs: &on_surface type is paint or type is crater or type is raise or type is flatten or type is channel, doc: "Paints it. With neither this nor `material`, a `paint`, a `crater` and a `channel` are bare earth."}
    material: {type: choice, of: [ground, forest, rock, snow, water], needs: *on_surface, doc: What it is made of.}
    clears: {type: choice, of: [auto, all, trees, none], default: auto, needs: *on_surface, doc: "The wild plants that keep off it. `trees` spares grass and flowers. `auto` is `all` where it is bare, `trees` for `flatten` and `material: ground`, and otherwise `none`."}
