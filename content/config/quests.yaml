quests:
  ember:
    title: The runaway ember
    description: Flick, the fire of Bramble's kiln, has run off on Lantern Night.
    objectives:
      cup:
        description: Take your cup from the shelf.
      find:
        description: Follow the footprints over the bridge.
        hidden: true
      cone:
        description: Ask Mrs Tansy for a pine cone.
        hidden: true
      pumpkins:
        description: Put the cellar's pumpkins to bed.
        hidden: true
      feed:
        description: Bring the cone to Flick in the wood.
        hidden: true
    endings:
      jetty:
        success: true
        description: Flick is home, and has seen the lanterns.
      lighthouse:
        success: true
        description: Flick has gone to sea, with a scarf.
