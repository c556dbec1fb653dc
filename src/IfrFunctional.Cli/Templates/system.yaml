# A system of blocks. Solve it with: ifr analyze FILE
name: My system

components:
  valve:
    # A triangle: least, most likely, greatest.
    reliability: (0.97, 0.98, 0.99)
  pump:
    # Three independent units that share one uncertain value.
    count: 3
    # After the semicolon, the wider triangle of values that cannot be ruled out.
    reliability: (0.85, 0.9, 0.95; 0.8, 0.9, 0.98)
  sensor:
    # An interval. A plain number, or 0.02%, works too.
    unreliability: [1e-4, 3e-4]

# Named parts: series, parallel, at-least, fails-with or network.
blocks:
  pumping:
    at-least: {k: 2, of: [pump]}

system:
  series: [valve, pumping, sensor]
