items:
  cup:
    name: Wonky cup
    description: The first thing you ever made. It leans, but it has never leaked.
    icon: items/cup.png
  pine_cone:
    name: Pine cone
    description: Dry, sticky and full of crackle. To a fire, this is cake.
    icon: items/pine_cone.png
  permit:
    name: Permit
    description: Entitles the bearer to be in a cellar. Valid on Tuesdays.
    icon: items/permit.png
  bottle:
    name: Letter in a bottle
    description: The lighthouse at Gull Point is looking for a fire.
    icon: items/bottle.png
    onUse: { action: jump, label: read_letter }
