name: Hold, then drain
time-unit: h
components:
  pump: {count: 2, exponential: {rate: "(0.5e-3, 1e-3, 2e-3)"}}
phases:
  - {name: hold, duration: 100, system: {parallel: [pump]}}
  - {name: drain, duration: 10, system: {series: [pump]}}
