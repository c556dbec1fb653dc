components:
  pump: {count: 2, weibull: {shape: "(1.5,2,2.5)", scale: "(800,1000,1300)"}}
  motor: {exponential: {rate: "(1e-4, 2e-4, 4e-4)"}}
  seal: {count: 2, exponential: {rate: "(2e-4, 3e-4, 6e-4)"}}
system:
  series: [{parallel: [pump]}, motor, {parallel: [seal]}]
