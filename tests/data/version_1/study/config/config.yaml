frames: [a]
samples: 4
targets: [3.0]
members: {studies: []}
