name: A surge that may fail both units
times: [1]
components:
  unit: {count: 2, exponential: {rate: 0.5}}
  surge: {exponential: {rate: 0.1}}
dependencies:
  - {trigger: surge, fails: [unit], probability: [0.5, 0.8]}
system:
  parallel: [unit]
