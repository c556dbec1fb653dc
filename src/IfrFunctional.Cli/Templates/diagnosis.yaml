# Causes that only sometimes act.
#   ifr diagnose FILE
#     says what has probably failed, given that the top event has occurred.
#   ifr diagnose FILE --given trip --given-not vibration
#     says the same, given all that you have observed.
name: A pump that trips

components:
  worn-bearing: {unreliability: "(0.02, 0.04, 0.08)"}
  blocked-filter: {unreliability: [0.05, 0.1]}
  low-voltage: {unreliability: 0.01}

gates:
  # Each cause that has occurred brings the gate about with its own chance.
  # The leak is the chance with none of them.
  overload:
    noisy-or:
      of: {worn-bearing: [0.5, 0.7], blocked-filter: 0.2}
      leak: 0.001

  # A table gives the chance for exactly the causes that a row lists.
  # 'otherwise' holds for every state without a row.
  vibration:
    conditional:
      of: [worn-bearing, blocked-filter]
      rows:
        - {when: [], probability: 0.001}
        - {when: [blocked-filter], probability: [0.1, 0.2]}
      otherwise: 0.9

  trip: {or: [overload, vibration, low-voltage]}

fault-tree: trip
