characters:
  tern:
    name: Tern
    style: { color: "#f6c56b" }
    sprites: { worried: tern_worried.svg, happy: tern_happy.svg }
