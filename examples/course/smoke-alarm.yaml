name: A smoke alarm
components:
  fire: {unreliability: [0.001, 0.003]}
  dust: {unreliability: 0.05}
gates:
  alarm: {noisy-or: {of: {fire: [0.9, 0.99], dust: [0.1, 0.3]}, leak: 0.001}}
fault-tree: alarm
