# A safety function whose failures may be hidden until a proof test.
#   ifr analyze FILE                  its PFD, its SIL and each subsystem's share
#   ifr analyze FILE --measure pfh    for a function that is demanded often
#   ifr importance FILE               which unit matters most
name: A trip
time-unit: h
times: [10 yr]                        # the time in service; the PFD is the mean over it
components:
  sensor:
    count: 2
    tested:
      rate: (200, 400, 900) FIT       # all dangerous failures, detected or not
      diagnostic-coverage: 90%        # the share that diagnostics find at once
      interval: 1 yr                  # between proof tests
      repair-time: 8 h
    common-cause: {beta: 10%, beta-detected: 5%}
  valve:
    tested:
      rate: (400, 800, 2000) FIT
      interval: 6 months
      test-coverage: 95%              # the rest is never found
system:
  series:
    - parallel: [sensor]
    - valve
