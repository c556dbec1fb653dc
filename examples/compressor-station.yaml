name: Compressor station
time-unit: h
times: [1 yr]
components:
  controller: {exponential: {rate: 480 FIT}}
  compressor: {count: 2, exponential: {rate: "(0.5, 20, 70) per 1e6 h"}}
  transformer: {exponential: {mean: "[20, 30] yr"}}
  operator: {unreliability: {median: 1e-3, error-factor: 4}}
system:
  series: [controller, transformer, operator, {parallel: [compressor]}]
