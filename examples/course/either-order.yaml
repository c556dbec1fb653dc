name: Two failures, in either order
time-unit: yr
times: [2]
components:
  switch: {exponential: {rate: 0.3}}
  mains: {exponential: {rate: 1}}
gates:
  mains first: {priority-and: [mains, switch]}
  both: {and: [mains, switch]}
fault-tree:
  or: [mains first, both]
