# Causes that only sometimes act, and a symptom that can be observed.
#   ifr diagnose FILE                  what has failed, given that the top event has occurred
#   ifr diagnose FILE --given noise    the same, given only the symptom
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
  noise:
    conditional:
      of: [worn-bearing, blocked-filter]
      rows:
        - {when: [], probability: 0.01}
        - {when: [blocked-filter], probability: [0.1, 0.2]}
      otherwise: 0.9

  trip: {or: [overload, low-voltage]}

fault-tree: trip

# What has been observed. --given and --given-not add to it.
given: [trip, noise]
