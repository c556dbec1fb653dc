name: Three electronic components in parallel
times: [1]
components:
  unit:
    count: 3
    exponential:
      rate: (0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 2)
system:
  parallel: [unit]
