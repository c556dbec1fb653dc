name: The switch fails first
time-unit: yr
times: [2]
components:
  switch: {exponential: {rate: 0.3}}
  mains: {exponential: {rate: "(0.2, 1, 4)"}}
gates:
  switch first: {priority-and: [switch, mains]}
fault-tree: switch first
