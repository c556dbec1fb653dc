name: Two valves on offer
components:
  proven: {reliability: "(0.95, 0.96, 0.97)"}
  new: {reliability: "(0.85, 0.98, 0.99)"}
system:
  parallel: [proven, new]
