config:
  imagesPath: cast/
  playerCharacter: pip

characters:
  pip:
    name: Pip
    style: { color: "#a8481f" }
    sprites:
      idle: pip_idle.png
      happy: pip_happy.png
      sad: pip_sad.png
      surprised: pip_surprised.png
  bramble:
    name: Bramble
    style: { color: "#6b4a63" }
    sprites:
      idle: bramble_idle.png
      happy: bramble_happy.png
      sad: bramble_sad.png
      surprised: bramble_surprised.png
  flick:
    name: Flick
    style: { color: "#b03a2e" }
    sprites:
      idle: flick_idle.png
      happy: flick_happy.png
      sad: flick_sad.png
      surprised: flick_surprised.png
      cup: flick_cup_idle.png
      cup_happy: flick_cup_happy.png
  odo:
    name: Odo
    style: { color: "#38684f" }
    sprites:
      idle: odo_idle.png
      happy: odo_happy.png
  tansy:
    name: Mrs Tansy
    style: { color: "#2f3f68" }
    sprites:
      idle: tansy_idle.png
      happy: tansy_happy.png
      cross: tansy_cross.png
