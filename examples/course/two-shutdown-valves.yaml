name: Two shutdown valves
time-unit: h
components:
  valve:
    count: 2
    tested: {rate: "(1, 2.5, 6) per 1e6 h", interval: 1 yr}
    common-cause: {beta: 10%}
system:
  parallel: [valve]
