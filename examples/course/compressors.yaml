name: Two compressors
components:
  compressor: {count: 2, capacity: 60%, reliability: "(0.85, 0.90, 0.95)"}
system:
  parallel: [compressor]
