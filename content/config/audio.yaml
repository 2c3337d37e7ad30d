files:
  hearth: { src: audio/hearth.mp3, loop: true }
  village: { src: audio/village.mp3, loop: true }
  croak: { src: audio/croak.mp3 }
  found: { src: audio/found.mp3 }
  kindle: { src: audio/kindle.mp3 }
  tap: { src: audio/tap.mp3, volume: 0.4 }

options:
  defaultMusic: hearth

audioTriggers:
  onButtonClicked: tap
  onPlayerAnsweredChoice: tap
