version: 1
preset: gouache
layers: [{}, {spacing: 0.01, detail: 1, brushes: [knife]}]
ink: {opacity: 0.8}
boil: {amount: 0.3}
