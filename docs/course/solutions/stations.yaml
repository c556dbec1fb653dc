name: Four pumping stations
components:
  station: {count: 4, reliability: "(0.85, 0.90, 0.95)"}
system:
  consecutive: {k: 2, of: [station]}
