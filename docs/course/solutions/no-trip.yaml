name: No trip
components:
  sensor: {count: 3, unreliability: [0.01, 0.03]}
  logic: {unreliability: 0.001}
fault-tree:
  or: [logic, {at-least: {k: 2, of: [sensor]}}]
