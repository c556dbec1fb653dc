name: How many shutdown lines, tested how often
time-unit: h
times: [10 yr]
components:
  solenoid:
    tested: {undetected-rate: 200 FIT, interval: 1 yr}
    common-cause: 5%
    cost: 400
  valve:
    tested: {undetected-rate: "(500, 1000, 2000) FIT", interval: {choose: [3 months, 6 months, 1 yr]}}
    common-cause: 10%
    cost: 6000
    test-cost: 300
blocks:
  line: {count: {from: 1, to: 2}, series: [solenoid, valve]}
system:
  parallel: [line]
