# A network, which works while working links lead from the source to the sink. Solve it with: ifr analyze FILE
name: My network

components:
  # Triangles: least, most likely, greatest.
  north in: {reliability: "(0.9, 0.95, 0.97)"}
  south in: {reliability: "(0.85, 0.9, 0.95)"}
  tie: {reliability: "(0.7, 0.8, 0.9)"}
  north out: {reliability: "(0.9, 0.95, 0.97)"}
  south out: {reliability: "(0.85, 0.9, 0.95)"}

system:
  network:
    source: plant
    sink: town
    links:
      # from and to make a one-way link. via may be any block.
      - {from: plant, to: north, via: north in}
      - {from: plant, to: south, via: south in}
      # between makes a link both ways.
      - {between: [north, south], via: tie}
      - {from: north, to: town, via: north out}
      - {from: south, to: town, via: south out}
