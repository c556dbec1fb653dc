format: 1
name: Every form of format 1
description: Each key of a block diagram, so that a later release is known to read it.
time-unit: h
times: 100:200:100
components:
  crisp: {reliability: 95%, description: a remark}
  interval: {reliability: [0.8, 0.9]}
  general: {reliability: "<(0.7, 0.8, 0.85, 0.9; 0.6, 0.75, 0.9, 1); 0.9, 0.05; 2>"}
  corners: {unreliability: {membership: [0.1, 0.2, 0.3], non-membership: [0, 0.2, 0.4], mu: 0.95, nu: 0.02, delta: 2}}
  spread: {unreliability: {value: 2e-2, spread: 0.25, outer-spread: 0.5}}
  raw: {reliability: {sample: [0.81, 0.79, 0.8, 0.83], confidence: 0.9}}
  table: {reliability: {sample: {size: 10, mean: 0.8, sd: 0.02}, quantiles: [2.7, 2.9]}}
  words:
    unreliability:
      experts: [{name: first, opinion: rare, weight: 2}, {opinion: high, weight: 1}, {opinion: "(0.3, 0.4, 0.6)", weight: 1}]
      scale: {rare: [0, 0.1, 0.2]}
      relaxation: 0.3
      agreement: weighted
      defuzzify: centroid
  by mean: {count: 2, exponential: {mean: "(800, 1000, 1500)"}}
  weibull: {weibull: {shape: [1.5, 2], coefficient: 1e-5}}
  rayleigh: {rayleigh: {coefficient: [1e-6, 2e-6]}}
  lognormal: {lognormal: {median: [400, 500, 700], sigma: 0.8}}
blocks:
  links:
    network:
      source: in
      sink: out
      links:
        - {between: [in, mid], via: crisp}
        - {from: mid, to: out, via: interval}
        - {between: [in, out], via: {series: [general, corners]}}
system:
  series:
    - links
    - at-least: {k: 2, of: [spread, raw, table]}
    - fails-with: {k: 3, of: [by mean, weibull, rayleigh]}
    - parallel: [words, lognormal, "by mean#1"]
