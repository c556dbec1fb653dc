# Units that are each repaired on their own. ifr analyze FILE gives the steady-state availability; add --time for a time.
name: My repairable system
time-unit: h

components:
  server:
    count: 2
    repairable:
      rate: (1e-4, 2e-4, 4e-4)    # failures per hour: least, most likely, greatest
      repair-time: [4, 12]        # the mean time to repair
  switch:
    repairable: {rate: 1e-5, repair-time: 2}

system:
  series: [{parallel: [server]}, switch]
