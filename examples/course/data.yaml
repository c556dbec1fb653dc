name: Three sources of data
time-unit: h
times: [1000]
components:
  relay:
    reliability: {sample: {size: 10, mean: 0.80, sd: 0.02}, confidence: 0.95}
  fan:
    exponential:
      rate: {failures: 2, exposure: 10000, confidence: 0.9}
  leak:
    unreliability:
      experts:
        - {opinion: high, weight: 0.43}
        - {opinion: low, weight: 0.33}
        - {opinion: fairly low, weight: 0.24}
system:
  series: [relay, fan, leak]
