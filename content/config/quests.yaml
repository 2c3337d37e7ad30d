quests:
  ember:
    title: The runaway ember
    description: Flick, the fire of Bramble's kiln, has run off on Lantern Night.
    succeededDescription: Flick is home, and has the best seat on the jetty.
    objectives:
      cup:
        description: Take something to carry a fire in.
      find:
        description: Find Flick.
      feed:
        description: Fetch a cone from the old pine, south of the vegetable patch.
        hidden: true
