name: A bearing that wears out
time-unit: h
times: [500]
components:
  bearing:
    weibull: {shape: [1.5, 3], scale: "(800, 1000, 1200)"}
system: bearing
