name: Four links in series
components:
  a: &link {reliability: "(0.9, 0.95, 1)"}
  b: *link
  c: *link
  d: *link
  link: {count: 4, reliability: "(0.9, 0.95, 1)"}
blocks:
  four makes: {series: [a, b, c, d]}
  one make: {series: [link]}
system:
  parallel: [four makes, one make]
