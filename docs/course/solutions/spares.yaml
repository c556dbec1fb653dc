name: Other ways to keep a spare
time-unit: h
components:
  pump: &like {count: 2, repairable: {rate: "(0.5e-3, 1e-3, 2e-3)", repair-time: 20}}
  running pump: *like
blocks:
  two crews: {standby: {of: [pump], crews: 2}}
  both running: {standby: {of: [running pump], crews: 1, dormancy: 1}}
system:
  parallel: [two crews, both running]
