name: A shutdown valve
time-unit: h
components:
  valve:
    tested: {rate: "(1, 2.5, 6) per 1e6 h", interval: 1 yr}
system: valve
