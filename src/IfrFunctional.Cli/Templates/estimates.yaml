# Values estimated from data. See the numbers with: ifr check FILE. Solve it with: ifr analyze FILE
name: My system from data
time-unit: h
times: [1000]

components:
  valve:
    # Student's t interval, from raw values or from {size, mean, sd}.
    reliability: {sample: [0.96, 0.97, 0.95, 0.97, 0.96], confidence: 0.95}
  pump:
    exponential:
      # Units that were all run until they failed.
      rate: {failure-times: [4500, 23000, 10500, 15000, 11500], confidence: 0.9}
  controller:
    exponential:
      # A test that was stopped by the clock; failures may be 0.
      rate: {failures: 2, exposure: 400000, confidence: 0.9}

system:
  series: [valve, pump, controller]
