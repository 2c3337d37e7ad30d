screens:
  default: # also behind the title menu
    background: scenes/pond_dusk.png
  pottery:
    background: scenes/pottery_cold.png
    buttons: [kiln, cup, door]
