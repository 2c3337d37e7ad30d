characters:
  cat:
    name: Biscuit
    style: { color: "#ffb457" }
