name: A pump and its spare
time-unit: h
parameters:
  rate: (0.5e-3, 1e-3, 2e-3)
components:
  pump: {count: 2, repairable: {rate: rate, repair-time: 20}}
system:
  standby: {of: [pump], crews: 1}
