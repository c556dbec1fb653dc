name: Exactly one of two events
components:
  x: {unreliability: [0.2, 0.8]}
  y: {unreliability: [0.2, 0.8]}
fault-tree:
  xor: [x, y]
