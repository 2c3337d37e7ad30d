config:
  imagesPath: portraits/
  playerCharacter: pip

characters:
  pip:
    name: Pip
    style: { color: "#a8481f" }
    sprites: { idle: pip_idle.png, happy: pip_happy.png, sad: pip_sad.png }
  bramble:
    name: Bramble
    style: { color: "#6b4a63" }
    sprites: { idle: bramble_idle.png, happy: bramble_happy.png, sad: bramble_sad.png }
  odo:
    name: Odo
    style: { color: "#38684f" }
    sprites: { idle: odo_idle.png, happy: odo_happy.png }
  flick:
    name: Flick
    style: { color: "#b03a2e" }
    sprites: { idle: flick_idle.png, happy: flick_happy.png, sad: flick_sad.png }
