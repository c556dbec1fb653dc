# Failure probabilities from experts' words. Solve it with: ifr analyze FILE
# The words: very low, low, fairly low, medium, fairly high, high, very high.
name: My fault tree from opinions

components:
  leak:
    unreliability:
      relaxation: 0.5    # how much the weights count against the experts' agreement
      experts:
        - {opinion: medium, weight: 3}
        - {opinion: fairly low, weight: 2}
        - {opinion: low, weight: 1}
  spark:
    unreliability:
      experts: [low, fairly low]    # equal weights

fault-tree:
  and: [leak, spark]
