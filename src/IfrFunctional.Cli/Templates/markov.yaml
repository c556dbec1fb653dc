# A component with states of its own. Each transition has a constant rate.
#   ifr analyze FILE --measure unavailability,frequency,mttf
name: A bearing that wears before it fails
time-unit: h
components:
  bearing:
    markov:
      start: good
      up: [good, worn]    # the states in which it works
      transitions:
        - {from: good, to: worn, rate: "(0.5, 1, 2) per yr"}
        - {from: worn, to: failed, rate: 4/yr}
        - {from: worn, to: good, rate: "[6, 12] per yr"}    # found on a round, and replaced
        - {from: failed, to: good, rate: 0.05}
system: bearing
