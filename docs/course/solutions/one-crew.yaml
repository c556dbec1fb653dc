name: Two compressors, one crew
time-unit: h
components:
  compressor: {count: 2, capacity: 60%, repairable: {rate: [0.001, 0.004], repair-time: 50}}
crews:
  fitter: {count: 1, serves: [compressor]}
system:
  parallel: [compressor]
