name: Two ways to double three units
components:
  a: &like {count: 2, reliability: "(0.8, 0.9, 0.95; 0.7, 0.9, 0.99)"}
  b: *like
  c: *like
blocks:
  two lines: {parallel: [{series: [a#1, b#1, c#1]}, {series: [a#2, b#2, c#2]}]}
  three pairs: {series: [{parallel: [a]}, {parallel: [b]}, {parallel: [c]}]}
system:
  parallel: [two lines, three pairs]
