# Components that wear out. Solve it with: ifr analyze FILE --measure reliability,hazard,mttf --life-at 0.9
name: My system over time
time-unit: h          # a label only
times: [100, 1000]    # used where --time is not given

components:
  pump:
    count: 2
    exponential:
      rate: (1e-4, 2e-4, 4e-4)    # or mean:
  fan:
    # R = exp(-(t/scale)^shape)
    weibull: {shape: 1.8, scale: [9000, 12000]}
  bearing:
    lognormal: {median: 20000, sigma: 0.6}

system:
  series: [{parallel: [pump]}, fan, bearing]
