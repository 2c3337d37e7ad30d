screens:
  default:
    background: scenes/pond_dusk.png
  pottery:
    background: scenes/pottery_cold.png
    buttons: [kiln, cup, door]
  pottery_warm:
    background: scenes/pottery_warm.png
  lantern_night:
    background: scenes/pond_night.png
