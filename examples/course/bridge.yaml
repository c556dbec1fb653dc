name: A bridge of like units
components:
  a: &like {reliability: "(0.8, 0.9, 0.95; 0.7, 0.9, 0.99)"}
  b: *like
  c: *like
  d: *like
  e: *like
system:
  network:
    source: in
    sink: out
    links:
      - {between: [in, top], via: a}
      - {between: [in, bottom], via: b}
      - {between: [top, bottom], via: c}
      - {between: [top, out], via: d}
      - {between: [bottom, out], via: e}
