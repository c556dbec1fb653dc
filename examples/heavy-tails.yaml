name: Two lives by formula
time-unit: h
times: [500]
parameters:
  scale: (800, 1000, 1300; 700, 1000, 1500)
  shape: [2, 3]
components:
  lomax: {lifetime: {reliability: (1 + t/scale)^(-shape)}}
  pareto: {lifetime: {reliability: "min(1, (200 h/t)^shape)"}}
system: {parallel: [lomax, pareto]}
