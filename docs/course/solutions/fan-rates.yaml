name: Fans with a constant rate
time-unit: h
components:
  fan: {exponential: {rate: {failures: 12, exposure: 344440, confidence: 0.9}}}
  better fan: {exponential: {rate: [1e-5, 2e-5]}}
system:
  parallel: [fan, better fan]
