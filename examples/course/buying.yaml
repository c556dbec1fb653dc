name: How many pumps and valves?
components:
  pump:
    reliability: (0.85, 0.90, 0.95; 0.80, 0.90, 0.98)
    count: {from: 1, to: 4}
    cost: 12
  valve:
    reliability: (0.97, 0.98, 0.99; 0.95, 0.98, 1)
    count: {from: 1, to: 2}
    cost: 5
system:
  series: [{parallel: [pump]}, {parallel: [valve]}]
