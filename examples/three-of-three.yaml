name: Three out of three, with heights
components:
  C1:
    reliability: <(0.7829, 0.80, 0.8184); 0.6, 0.2>
  C2:
    reliability: <(0.7331, 0.75, 0.7675); 0.4, 0.4>
  C3:
    reliability: <(0.8933, 0.90, 0.9070); 0.7, 0.1>
system:
  at-least: {k: 3, of: [C1, C2, C3]}
