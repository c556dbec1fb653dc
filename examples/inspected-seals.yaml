name: Seals, inspected three times
time-unit: h
components:
  seal:
    weibull:
      failure-times:
        - {from: 0, to: 500, count: 4}
        - {from: 500, to: 1000, count: 7}
        - {from: 1000, to: 2000, count: 9}
      suspensions:
        - {at: 2000, count: 30}
        - {at: 3000, count: 5, entry: 1000}
      confidence: 0.9
system: seal
