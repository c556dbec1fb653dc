# Units that wait until they are needed, and share a repair crew.
#   ifr analyze FILE                                  the steady-state availability
#   ifr analyze FILE --measure frequency,mtbf,mdt     how often it fails, and for how long
#   ifr analyze FILE --measure mttf                   the mean time to its first failure
name: Two pumps and a spare
time-unit: h
components:
  pump:
    count: 3
    repairable: {rate: "(2, 4, 8) per yr", repair-time: [16, 32]}
system:
  standby:
    k: 2                # so many run; the others wait
    of: [pump]
    dormancy: 0.1       # a waiting pump fails at this share of its rate
    switch: 0.99        # the chance that it starts when called
    crews: 1            # so many are repaired at once
