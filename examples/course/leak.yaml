name: A leak and its shut-off
time-unit: yr
components:
  valve: {unreliability: [0.01, 0.04]}
  sprinkler: {unreliability: "(0.05, 0.1, 0.2)"}
event-trees:
  leak:
    frequency: (0.5, 1, 2) per yr
    tree:
      ask: valve
      works: safe
      fails: {ask: sprinkler, works: spill, fails: fire}
