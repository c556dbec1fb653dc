name: A supply for each train
components:
  power: {count: 2, unreliability: "(0.001, 0.002, 0.005)"}
  pump: {count: 2, unreliability: "(0.02, 0.05, 0.1)"}
fault-tree:
  and: [{or: [power#1, pump#1]}, {or: [power#2, pump#2]}]
