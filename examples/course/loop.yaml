name: Two pumps and a valve
components:
  pump:
    count: 2
    reliability: (0.85, 0.90, 0.95; 0.80, 0.90, 0.98)
  valve:
    reliability: (0.97, 0.98, 0.99; 0.95, 0.98, 1)
system:
  series: [{parallel: [pump]}, valve]
