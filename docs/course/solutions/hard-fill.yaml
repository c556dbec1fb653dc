name: A hard fill
time-unit: h
components:
  pump: {count: 2, exponential: {rate: "(0.5e-3, 1e-3, 2e-3)"}}
phases:
  - {name: fill, duration: 10, system: {series: [pump]}, stress: {pump: 5}}
  - {name: hold, duration: 100, system: {parallel: [pump]}}
