# Positions are in the pixels of the background. An action is a script label.
buttons:
  kiln:
    enabled: true
    text: Kiln
    position: { left: 128, top: 384, width: 224, height: 256 }
    action: look_at_kiln
  cup:
    enabled: true
    text: Cup
    background: items/cup.png
    position: { left: 580, top: 236, width: 96, height: 96 }
    action: take_cup
  door:
    enabled: true
    text: Door
    position: { left: 992, top: 224, width: 192, height: 348 }
    action: go_outside
