skills:
  charm:
    name: Charm
    description: Mostly a matter of ears.
    icon: skills/charm.png
    startingLevel: 1
