name: Two pumps and a supply, all repaired
time-unit: h
components:
  supply:
    repairable: {rate: "(1e-4, 2e-4, 4e-4)", repair-time: "(4, 8, 12)"}
  pump:
    count: 2
    repairable: {rate: "(1e-3, 2e-3, 3e-3)", repair-time: "(16, 24, 48)"}
gates:
  both pumps fail:
    and: [pump]
fault-tree:
  or: [supply, both pumps fail]
