name: A train of standby pumps
time-unit: h
components:
  pump:
    count: {from: 1, to: 6}
    cost: 1
    repairable: {rate: {failures: 75, exposure: 350032, confidence: 0.9}, repair-time: 24}
system:
  standby: {of: [pump], crews: 1}
