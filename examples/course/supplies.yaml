name: Pumps and their supplies
components:
  pump: {count: 3, reliability: "(0.8, 0.9, 0.95; 0.7, 0.9, 0.99)"}
  supply: {count: 2, reliability: "(0.8, 0.9, 0.95; 0.7, 0.9, 0.99)"}
blocks:
  one supply:
    parallel: [{series: [supply#1, pump#1]}, {series: [supply#1, pump#2]}]
  two supplies:
    parallel: [{series: [supply#1, pump#1]}, {series: [supply#2, pump#2]}]
  two of three:
    at-least: {k: 2, of: [pump]}
system:
  parallel: [one supply, two supplies, two of three]
