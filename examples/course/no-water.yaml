name: No cooling water
components:
  power: {unreliability: "(0.001, 0.002, 0.005)"}
  pump A: {unreliability: "(0.02, 0.05, 0.1)"}
  pump B: {unreliability: "(0.02, 0.05, 0.1)"}
gates:
  train A fails: {or: [power, pump A]}
  train B fails: {or: [power, pump B]}
fault-tree:
  and: [train A fails, train B fails]
