# A plant that delivers amounts, with a degraded state and a shared crew.
#   ifr analyze FILE --measure production             the mean share of the demand, and each level of output
#   ifr analyze FILE                                  the chance that the whole demand is met
#   ifr importance FILE --measure production          who loses how much
#   ifr compare FILE --measure production --first fitter.count=1 --second fitter.count=2
name: A pumping station
time-unit: h
demand: 100%            # or an amount, such as 120 t/h, with the capacities in that unit
components:
  pump:
    count: 3
    capacity: 50%       # what each working unit delivers
    repairable: {rate: "(2, 4, 8) per yr", repair-time: [24, 48]}
  feeder:               # with no capacity, it limits nothing while it works
    repairable: {rate: "[0.5, 1] per yr", repair-time: 8}
  filter:
    capacity: {clean: 100%, clogged: 60%}
    markov:
      start: clean
      up: [clean, clogged]
      transitions:
        - {from: clean, to: clogged, rate: "[2, 4] per yr"}
        - {from: clogged, to: clean, rate: 0.02}
crews:
  fitter: {count: 1, serves: [feeder, pump]}    # the first of the list comes first
system:
  series: [feeder, {parallel: [pump]}, filter]  # a series delivers the least of its parts, and a parallel block their sum
