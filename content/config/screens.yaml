screens:
  pottery:
    background: scenes/pottery_cold.png
    buttons: [kiln, cup, door]
