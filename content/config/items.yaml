items:
  cup:
    name: Wonky cup
    description: The first thing you ever made. It leans, but it has never leaked.
    icon: items/cup.png
  pine_cone:
    name: Pine cone
    description: Dry, sticky and full of crackle. To a fire, this is cake.
    icon: items/pine_cone.png
