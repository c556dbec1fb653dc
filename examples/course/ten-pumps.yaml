# D. P. Gaver and I. G. O'Muircheartaigh, Technometrics 29, 1987, table 3.
name: Ten pump systems
time-unit: h
times: [24]
components:
  pump 1: {exponential: {rate: {failures: 5, exposure: 94320, confidence: 0.9}}}
  pump 2: {exponential: {rate: {failures: 1, exposure: 15720, confidence: 0.9}}}
  pump 3: {exponential: {rate: {failures: 5, exposure: 62880, confidence: 0.9}}}
  pump 4: {exponential: {rate: {failures: 14, exposure: 125760, confidence: 0.9}}}
  pump 5: {exponential: {rate: {failures: 3, exposure: 5240, confidence: 0.9}}}
  pump 6: {exponential: {rate: {failures: 19, exposure: 31440, confidence: 0.9}}}
  pump 7: {exponential: {rate: {failures: 1, exposure: 1048, confidence: 0.9}}}
  pump 8: {exponential: {rate: {failures: 1, exposure: 1048, confidence: 0.9}}}
  pump 9: {exponential: {rate: {failures: 4, exposure: 2096, confidence: 0.9}}}
  pump 10: {exponential: {rate: {failures: 22, exposure: 10480, confidence: 0.9}}}
system:
  series: [pump 1, pump 2, pump 3, pump 4, pump 5, pump 6, pump 7, pump 8, pump 9, pump 10]
