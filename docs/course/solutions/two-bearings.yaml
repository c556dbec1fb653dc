name: Two bearings on one shaft
time-unit: h
components:
  bearing:
    count: 2
    weibull: {shape: [1.5, 3], scale: "(800, 1000, 1200)"}
system:
  series: [bearing]
