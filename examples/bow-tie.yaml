name: Loss of cooling
time-unit: h
components:
  pump: {count: 2, repairable: {rate: "(2, 4, 8) per 1e4 h", repair-time: 24 h}}
  power: {repairable: {rate: 1e-5, repair-time: 4 h}}
  quench: {unreliability: [0.01, 0.03]}
gates:
  no-cooling: {or: [{and: [pump]}, power]}
  no-quench: {or: [quench, power]}
event-trees:
  overheating:
    frequency: no-cooling
    tree: {ask: no-quench, works: shutdown, fails: runaway}
