name: Pressure guard
time-unit: h
times: [3 yr]
components:
  transmitter:
    count: 3
    tested: {undetected-rate: "(30, 60, 120) FIT", detected-rate: 540 FIT, safe-rate: 400 FIT, type: B, on-detection: trip,
             interval: 1 yr, test-coverage: 95%, repair-time: 8 h}
    common-cause: {beta: 5%}
  logic:
    tested: {undetected-rate: 3 FIT, detected-rate: 297 FIT, safe-rate: 300 FIT, type: B, on-detection: trip,
             interval: 1 yr, repair-time: 8 h}
  valve:
    description: Made-up rates; a real model names the certificate here.
    count: 2
    tested: {undetected-rate: "(1000, 2000, 4000) FIT", safe-rate: "[800, 1500] FIT", type: A,
             interval: 1 yr, test-coverage: 90%, partial-test: {interval: 3 months, coverage: 60%}, repair-time: 24 h}
    common-cause: {beta: 10%}
system:
  series: [{at-least: {k: 2, of: [transmitter]}}, logic, {parallel: [valve]}]
