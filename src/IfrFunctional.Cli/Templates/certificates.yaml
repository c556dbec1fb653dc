# A safety function from the rates on its certificates.
#   ifr analyze FILE                             its PFD, its architecture and the SIL that both allow
#   ifr analyze FILE --measure spurious-trips    how often it stops the plant for nothing
#   ifr report FILE -o trip.html                 the page for an assessor
name: A trip, from its certificates
time-unit: h
times: [5 yr]                             # the time in service; the PFD is the mean over it
components:
  sensor:
    description: Name its certificate here.
    count: 3
    tested:
      undetected-rate: (30, 60, 120) FIT  # λDU
      detected-rate: 540 FIT              # λDD
      safe-rate: 400 FIT                  # λS, or λSD + λSU
      type: B                             # A or B, for route 1H
      on-detection: trip                  # a detected failure makes the plant safe
      interval: 1 yr                      # between proof tests
      repair-time: 8 h
    common-cause: {beta: 5%}
  valve:
    description: Name its certificate here.
    count: 2
    tested:
      undetected-rate: (500, 1000, 2000) FIT
      safe-rate: 1000 FIT
      type: A
      interval: 1 yr
      test-coverage: 90%                  # the rest is never found
      partial-test: {interval: 3 months, coverage: 60%}
      repair-time: 24 h
    common-cause: {beta: 10%}
system:
  series:
    - at-least: {k: 2, of: [sensor]}      # 2oo3
    - parallel: [valve]                   # 1oo2
