name: Fill, then hold
time-unit: h
components:
  pump: {count: 2, exponential: {rate: "(0.5e-3, 1e-3, 2e-3)"}}
phases:
  - {name: fill, duration: 10, system: {series: [pump]}}
  - {name: hold, duration: 100, system: {parallel: [pump]}}
