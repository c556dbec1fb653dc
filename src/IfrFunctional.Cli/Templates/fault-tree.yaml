# A fault tree, in which a component's name means that it has failed. Solve it with: ifr analyze FILE
name: My fault tree

components:
  power:
    # 1e-4, give or take 25%, and surely within 50%.
    unreliability: {value: 1e-4, spread: 0.25, outer-spread: 0.5}
  pump A:
    # A triangle: least, most likely, greatest.
    unreliability: (0.001, 0.002, 0.005)
  pump B:
    unreliability: (0.001, 0.003, 0.004)

# Named gates: and, or, at-least, not or xor. A name is one unit wherever it occurs, as power is here.
gates:
  train A fails:
    or: [power, pump A]
  train B fails:
    or: [power, pump B]

fault-tree:
  and: [train A fails, train B fails]
