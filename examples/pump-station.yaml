# The values are in a table: ifr analyze examples/pump-station.yaml --data examples/pump-station.csv
name: Pump station
time-unit: h
times: [1000]
components: [grid, diesel, pump, valve]
system:
  series:
    - parallel: [grid, diesel]
    - at-least: {k: 2, of: [pump]}
    - valve
