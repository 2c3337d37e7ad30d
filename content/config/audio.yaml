files:
  # Music and ambience. Maps and pages name their own tracks. With html5 off, a loop has no gap.
  hearth: { src: audio/hearth.mp3, loop: true, html5: false }
  village: { src: audio/village.mp3, loop: true, html5: false }
  wood: { src: audio/wood.mp3, loop: true, html5: false }
  cellar: { src: audio/cellar.mp3, loop: true, html5: false }
  lanterns: { src: audio/lanterns.mp3, loop: true, html5: false }
  welcome: { src: audio/welcome.mp3, loop: true, html5: false }
  credits: { src: audio/credits.mp3, loop: true, html5: false }
  pond: { src: audio/pond.mp3, loop: true, html5: false }

  # Effects
  bell: { src: audio/bell.mp3 }
  creak: { src: audio/creak.mp3 }
  croak: { src: audio/croak.mp3 }
  found: { src: audio/found.mp3 }
  honk: { src: audio/honk.mp3 }
  kindle: { src: audio/kindle.mp3 }
  push: { src: audio/push.mp3 }
  solved: { src: audio/solved.mp3 }
  splash: { src: audio/splash.mp3 }
  stamp: { src: audio/stamp.mp3 }
  tap: { src: audio/tap.mp3 }

audioTriggers:
  onButtonClicked: tap
  onPlayerAnsweredChoice: tap
  onSkillCheckSuccess: found
