name: The same pair as a chain
time-unit: h
parameters:
  rate: (0.5e-3, 1e-3, 2e-3)
components:
  pair:
    markov:
      start: two left
      up: [two left, one left]
      transitions:
        - {from: two left, to: one left, rate: rate}
        - {from: one left, to: none left, rate: rate}
        - {from: one left, to: two left, rate: 0.05}
        - {from: none left, to: one left, rate: 0.05}
system: pair
