name: A cold spare and a hot one
times: [1]
components:
  unit: &like {count: 2, exponential: {rate: [0.5, 1]}}
  running unit: *like
blocks:
  cold: {standby: {of: [unit]}}
  hot: {standby: {of: [running unit], dormancy: 1}}
system:
  parallel: [cold, hot]
