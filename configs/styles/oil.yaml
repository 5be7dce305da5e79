# Rich, broken color in loaded strokes. These are the defaults of every key; other presets start from them.
version: 1
